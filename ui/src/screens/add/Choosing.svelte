<!-- @component The skills of a download, and beside them where they are to go. -->
<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Search from '@lucide/svelte/icons/search';
  import { on } from '$/api';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Notice from '$/components/Notice.svelte';
  import Section from '$/components/Section.svelte';
  import TextField from '$/components/TextField.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { t } from '$/text';
  import type { Basket } from './basket.svelte';
  import Destination from './Destination.svelte';
  import Leads from './Leads.svelte';
  import OfferedSkill from './OfferedSkill.svelte';

  let { basket, onlisted }: { basket: Basket; onlisted: (number: number) => unknown } = $props();

  /** Each row that is shown is unpacked and reviewed, so a large source comes a page at a time. */
  const STEP = 25;
  const FEW = 6;
  let filter = $state('');
  let limit = $state(STEP);
  const { skills, notices, elsewhere } = $derived(basket.offer);
  const words = $derived(filter.toLowerCase().split(/\s+/).filter(Boolean));
  const fits = (text: string) => words.every((word) => text.toLowerCase().includes(word));
  const matching = $derived.by(() => {
    const all = skills.filter((it) => fits(`${it.name} ${it.description ?? ''} ${it.path ?? ''}`));
    return [...all.filter(({ name }) => fits(name)), ...all.filter(({ name }) => !fits(name))];
  });
  const listed = $derived([...elsewhere.entries()].filter(([, name]) => fits(name)));
  const hidden = $derived(Math.max(matching.length, listed.length) - limit);

  $effect(() => on('changed', () => attempt(() => basket.refresh())));
</script>

<div class="choosing">
  <div class="list">
    {#each notices.slice(0, FEW) as message, index (index)}<Notice
        tone="caution"
        {message}
      />{/each}
    {#if notices.length > FEW}
      <Notice
        tone="caution"
        message={t('ui-more-outcomes', { count: notices.length - FEW })}
        detail={notices.slice(FEW).join('\n')}
      />
    {/if}
    {#if skills.length + elsewhere.length > FEW}
      <div class="tools">
        <div class="grow">
          <TextField
            hideLabel
            icon={Search}
            label={t('ui-add-filter')}
            placeholder={t('ui-add-filter')}
            oninput={() => (limit = STEP)}
            bind:value={filter}
          />
        </div>
        <Button kind="link" onclick={() => basket.chooseAll(matching)}>
          {t('ui-add-choose-all')}
        </Button>
        <Button kind="link" onclick={() => basket.chooseNone()}>{t('ui-add-choose-none')}</Button>
      </div>
    {/if}
    {#if skills.length > 0}
      <Card list>
        {#each matching.slice(0, limit) as row (row.number)}
          <OfferedSkill {basket} {row} />
        {:else}
          <li class="quiet">{t('ui-add-no-match')}</li>
        {/each}
      </Card>
    {/if}
    {#if listed.length > 0}
      <Section title={t('ui-add-elsewhere')} hint={t('ui-add-elsewhere-hint')}>
        <Leads
          icon={Package}
          leads={listed.slice(0, limit).map(([, name]) => ({ name, about: '' }))}
          onopen={(index) => onlisted(listed[index]?.[0] ?? 0)}
        />
      </Section>
    {/if}
    {#if hidden > 0}
      <Button onclick={() => (limit += STEP)}>{t('ui-show-more', { count: hidden })}</Button>
    {/if}
  </div>
  <Destination {basket} />
</div>

<style>
  .choosing {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 290px;
    align-items: start;
    gap: 20px;
    margin-top: -4px;

    @media (width < 1100px) {
      grid-template-columns: minmax(0, 1fr) 200px;
    }
    @media (width < 800px) {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  .list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 16px;
  }
  .tools .grow {
    flex-basis: 160px;
  }
</style>
