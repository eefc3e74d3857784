<!-- @component One thing that a skill can do, and the places that show it. -->
<script lang="ts">
  import type { Finding, Statement } from '$/api';
  import Button from '$/components/Button.svelte';
  import { t } from '$/text';
  import { iconFor } from './icons';

  interface Props {
    statement: Statement;
    findings: Finding[];
    onopen?: (file: string, line: number) => void;
  }

  let { statement, findings, onopen }: Props = $props();
  const SHOWN = 50;
  const id = $props.id();
  let open = $state(false);
  const Glyph = $derived(iconFor(statement.icon));
  const places = $derived(statement.places.slice(0, SHOWN).flatMap((at) => findings[at] ?? []));
  const more = $derived(statement.more_places + statement.places.length - places.length);
</script>

<li class={statement.level}>
  <Glyph />
  <div class="grow">
    <p>
      <span id="{id}-words">
        {#if statement.level === 'alarm'}
          <strong>{t('ui-review-alarm')}</strong>
        {:else if statement.level === 'caution'}
          <strong>{t('ui-review-caution')}</strong>
        {/if}
        {statement.sentence}
      </span>
      {#if places.length > 0}
        <Button
          kind="link"
          aria-expanded={open}
          aria-describedby="{id}-words"
          onclick={() => (open = !open)}
        >
          {open ? t('ui-review-hide') : t('ui-review-where')}
        </Button>
      {/if}
    </p>
    {#if open}
      <ul class="small">
        {#each places as { file, line, excerpt, decoded }, index (index)}
          {@const place = t('ui-review-place', { file, line })}
          <li>
            {#if onopen}
              <Button kind="link" onclick={() => onopen(file, line)}>{place}</Button>
            {:else}
              <p class="quiet">{place}</p>
            {/if}
            {#if excerpt && excerpt !== file}<pre dir="ltr">{excerpt}</pre>{/if}
            {#if decoded !== null}
              <p class="quiet">{t('ui-review-decoded')}</p>
              <pre class="decoded" dir="ltr">{decoded}</pre>
            {/if}
          </li>
        {/each}
        {#if more > 0}<li class="quiet">{t('ui-review-more', { count: more })}</li>{/if}
      </ul>
    {/if}
  </div>
</li>

<style>
  .fact,
  .caution,
  .alarm {
    display: flex;
    gap: 8px;
    line-height: 24px;
  }
  li > :global(svg) {
    height: 24px;
  }
  .fact > :global(svg) {
    color: var(--quiet);
  }
  .caution {
    color: var(--caution);
  }
  .alarm {
    color: var(--bad);
  }
  ul {
    display: grid;
    gap: 8px;
    margin-block: 4px 8px;
    padding: 8px 12px 10px;
    border-radius: var(--radius);
    background: var(--panel);
    color: var(--text);
    line-height: 1.45;
  }
  pre {
    font-size: 12px;
    white-space: pre-wrap;
  }
  .decoded {
    color: var(--bad);
  }
</style>
