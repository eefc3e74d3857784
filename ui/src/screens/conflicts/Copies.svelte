<!-- @component The copies to pick from, two of them side by side. -->
<script lang="ts">
  import { query, showFolder, type ConflictCopy } from '$/api';
  import Button from '$/components/Button.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Radio from '$/components/Radio.svelte';
  import Select from '$/components/Select.svelte';
  import { attempt } from '$/components/toast.svelte';
  import Difference from '$/difference/Difference.svelte';
  import { readable } from '$/difference/readable';
  import { formatAge, formatList, t } from '$/text';

  let { copies, chosen = $bindable() }: { copies: ConflictCopy[]; chosen: string } = $props();

  let against = $state('');
  const others = $derived(copies.filter(({ path }) => path !== chosen));
  const other = $derived((others.find(({ path }) => path === against) ?? others[0])?.path ?? '');
  // In the list's order, so that the columns stay where they are when the other one is picked.
  const [left, right] = $derived(copies.filter(({ path }) => path === chosen || path === other));
  const comparison = query('compare_copies', () => ({
    left: left?.path ?? '',
    right: right?.path ?? '',
  }));
</script>

{#snippet choice({ path, title, used_by, changed }: ConflictCopy)}
  <div class="choice">
    <Radio
      name="kept"
      value={path}
      label={title}
      hint={used_by.length > 0
        ? t('ui-conflict-used-by', { names: formatList(used_by) })
        : t('ui-conflict-unused')}
      bind:group={chosen}
    />
    <div class="about quiet small">
      {#if changed !== null}<span>
          {t('ui-conflict-changed', { age: formatAge(changed) })}
        </span>{/if}
      <Button
        kind="link"
        aria-label={t('ui-action-on', { action: t('ui-show-folder'), name: title })}
        onclick={() => attempt(() => showFolder(path))}
      >
        {t('ui-show-folder')}
      </Button>
    </div>
  </div>
{/snippet}

{#if copies.length > 2}
  <fieldset aria-label={t('ui-conflict-pick')}>
    {#each copies as copy (copy.path)}
      <div class="card" class:picked={copy.path === chosen}>{@render choice(copy)}</div>
    {/each}
  </fieldset>
  <div>
    <Select
      label={t('ui-conflict-against')}
      shown={t('ui-conflict-against-named', {
        title: others.find(({ path }) => path === other)?.title ?? '',
      })}
      choices={others.map(({ path, title }) => ({ value: path, label: title }))}
      bind:value={() => other, (next) => (against = next)}
    />
  </div>
{/if}
{#if left && right}
  <Loaded query={comparison}>
    {#snippet children(comparison)}
      {#snippet heading(side: 'left' | 'right')}{@render choice(
          side === 'left' ? left : right,
        )}{/snippet}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
      <section class="window" tabindex="0" aria-label={t('ui-conflict-differences')}>
        <Difference
          comparison={readable(comparison)}
          left={left.title}
          right={right.title}
          chosen={left.path === chosen ? 'left' : 'right'}
          heading={copies.length > 2 ? undefined : heading}
        />
      </section>
    {/snippet}
  </Loaded>
{/if}

<style>
  /* Leaves room for what will change, however long the skills are. */
  .window {
    position: relative;
    max-height: max(300px, 100vh - 465px);
    margin: -2px -2px -16px;
    padding: 2px 2px 20px;
    overflow-y: auto;
    mask-image: linear-gradient(to top, transparent, black 20px);
  }

  .window:focus-visible {
    mask-image: none;
  }

  .choice {
    display: flex;
    justify-content: space-between;
    align-items: start;
    gap: 12px;
  }

  .about {
    display: grid;
    flex: none;
    justify-items: end;
    gap: 2px;
  }

  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
    gap: 10px;
  }

  .card {
    padding: 12px 16px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }

  .picked {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
