<!-- @component One skill on offer: what it can do, its size, and how it stands to those installed. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Folder from '@lucide/svelte/icons/folder';
  import Gauge from '@lucide/svelte/icons/gauge';
  import Info from '@lucide/svelte/icons/info';
  import { untrack } from 'svelte';
  import { call, describeFailure, type OfferedSummary, type OfferRow } from '$/api';
  import { ask } from '$/components/ask';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import Checkbox from '$/components/Checkbox.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { iconFor } from '$/review/icons';
  import { seeUpdate } from '$/sources/actions';
  import { formatEstimate, t } from '$/text';
  import type { Basket } from './basket.svelte';

  let { basket, row }: { basket: Basket; row: OfferRow } = $props();
  /** The gravest come first, and Read has them all. */
  const SENTENCES = 3;
  let summary = $state.raw<OfferedSummary>();
  let problem = $state<string>();
  let checked = $derived(basket.has(row));
  const answer = $derived(basket.clashes.get(row.number));
  const sentences = $derived(summary?.review.summary ?? []);

  // A download never changes, so this is asked once.
  untrack(() => call('offered_summary', { download: basket.download, number: row.number })).then(
    (answer) => (summary = answer),
    (error: unknown) => (problem = describeFailure(error).message),
  );

  async function set(chosen: boolean) {
    await attempt(() => basket.set(row, chosen));
    checked = basket.has(row);
  }

  async function read() {
    const { default: Reader } = await import('./Reader.svelte');
    if (await ask(Reader, { download: basket.download, row, chosen: checked })) await set(true);
  }

  const named = (action: string) => t('ui-action-on', { action, name: row.path ?? row.name });
</script>

<li>
  <Checkbox hideLabel label={row.path ?? row.name} bind:checked onchange={set} />
  <div class="words grow">
    <p class="title">
      <strong><bdi>{row.name}</bdi></strong>
      <bdi class="quiet">{row.description ?? ''}</bdi>
    </p>
    <div class="facts quiet small">
      {#if row.path}<p><Folder /><span><bdi>{row.path}</bdi></span></p>{/if}
      {#if row.presence === 'clash' || row.presence === 'rival'}
        <p>
          <Copy />
          <span>
            {#if answer}
              {answer === 'replace' ? t('ui-add-will-replace') : t('ui-add-will-keep-both')}
            {:else}
              {row.update_of ? t('ui-add-other-version') : t('ui-add-clash')}
            {/if}
            {#if row.update_of && !answer}
              {@const id = row.update_of}
              <Button
                kind="link"
                aria-label={named(t('ui-add-see-update'))}
                onclick={() => seeUpdate(id)}
              >
                {t('ui-add-see-update')}
              </Button>
            {:else}
              <Button
                kind="link"
                aria-label={named(t('ui-add-compare'))}
                onclick={() => attempt(() => basket.compare(row))}
              >
                {t('ui-add-compare')}
              </Button>
            {/if}
          </span>
        </p>
      {/if}
      {#if summary}
        {@const { catalog, body } = summary.tokens.claude}
        {#each sentences.slice(0, SENTENCES) as { kind, level, icon, sentence } (kind)}
          {@const Glyph = iconFor(icon)}
          <p class={level}>
            <Glyph />
            <span>
              {#if level !== 'fact'}
                <strong>{level === 'alarm' ? t('ui-review-alarm') : t('ui-review-caution')}</strong>
              {/if}
              {sentence}
            </span>
          </p>
        {/each}
        {#if sentences.length > SENTENCES}
          <p>
            <Info /><span>{t('ui-add-more-facts', { count: sentences.length - SENTENCES })}</span>
          </p>
        {/if}
        {#each summary.notices as notice (notice)}<p class="caution">
            <Info /><span>{notice}</span>
          </p>{/each}
        <p>
          <Gauge />
          <span>
            {t('ui-add-tokens', { always: formatEstimate(catalog), used: formatEstimate(body) })}
          </span>
        </p>
      {:else}
        <p class:alarm={problem}><Info /><span>{problem ?? t('ui-add-checking')}</span></p>
      {/if}
    </div>
  </div>
  <div class="marks">
    {#if summary?.review.level === 'alarm'}
      <Badge tone="bad" icon="warning" word={t('ui-add-alarm')} />
    {:else if row.presence === 'added'}
      <Badge tone="quiet" icon="check" word={t('ui-add-added')} />
    {:else if row.presence !== 'new'}
      <Badge tone="caution" icon="copies" word={t('ui-add-name-in-use')} />
    {/if}
    <Button kind="link" aria-label={named(t('ui-add-read'))} onclick={() => attempt(read)}>
      {t('ui-add-read')}
    </Button>
  </div>
</li>

<style>
  li {
    position: relative;
    display: flex;
    align-items: start;
    gap: 10px;
  }
  .words {
    padding-top: 2px;
    overflow-wrap: anywhere;
  }
  .title {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .title strong {
    margin-inline-end: 6px;
  }
  .facts p {
    display: flex;
    gap: 8px;
    margin-top: 5px;
  }
  .facts p > :global(svg) {
    margin-top: 1px;
  }
  .facts :global(button) {
    margin-block: -3px;
  }
  .caution {
    color: var(--caution);
  }
  .alarm {
    color: var(--bad);
  }
  .marks {
    display: flex;
    align-items: center;
    gap: 2px 10px;

    @media (width < 1100px) {
      flex-direction: column-reverse;
      align-items: end;
    }
  }
</style>
