<!-- @component Where the chosen skills go, for whom, and how full that makes each assistant. -->
<script lang="ts">
  import { call, pick, type ListAfterAdding } from '$/api';
  import { coalesce } from '$/api/coalesce';
  import Card from '$/components/Card.svelte';
  import Checkbox from '$/components/Checkbox.svelte';
  import Meter from '$/components/Meter.svelte';
  import Radio from '$/components/Radio.svelte';
  import Select from '$/components/Select.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { overview } from '$/shell/overview';
  import { t } from '$/text';
  import { untrack } from 'svelte';
  import type { Basket } from './basket.svelte';

  let { basket }: { basket: Basket } = $props();
  const projects = $derived(overview.value?.projects ?? []);
  const assistants = $derived(overview.value?.assistants ?? []);
  let where = $derived(basket.project === null ? 'all' : 'one');
  let shownProject = $derived(basket.project ?? '');
  let lists = $state.raw<ListAfterAdding[]>([]);

  /** An empty id stands for a folder that is not a project yet. */
  async function moveTo(id: string | null) {
    await attempt(async () => {
      if (id !== '') return basket.moveTo(id);
      const ticket = await pick({ kind: 'folder', title: t('ui-pick-project') });
      if (ticket === null) return;
      const added = await call('add_project', { ticket });
      await overview.refresh();
      await basket.moveTo(added);
    });
    [where, shownProject] = [basket.project === null ? 'all' : 'one', basket.project ?? ''];
  }

  // Whatever stands in the way is said when the person adds.
  const foresee = coalesce(async () => {
    const asked = { download: basket.download, order: basket.order() };
    lists = basket.lacksAssistant ? [] : await call('foresee_add', asked).catch(() => []);
  });
  const question = $derived(JSON.stringify(basket.order()));
  $effect(() => void (question && untrack(foresee)));
</script>

<div class="destination">
  <fieldset>
    <legend>{t('ui-add-where')}</legend>
    <Radio
      name="where"
      value="all"
      label={t('ui-add-everywhere')}
      bind:group={where}
      onchange={() => moveTo(null)}
    />
    <Radio
      name="where"
      value="one"
      label={t('ui-add-one-project')}
      bind:group={where}
      onchange={() => moveTo(projects[0]?.id ?? '')}
    />
    {#if basket.project !== null}
      <div class="project">
        <Select
          label={t('ui-project')}
          bind:value={shownProject}
          choices={[
            ...projects.map(({ id, name }) => ({ value: id, label: name })),
            { value: '', label: t('ui-add-other-project') },
          ]}
          onchange={moveTo}
        />
      </div>
    {/if}
  </fieldset>
  <fieldset>
    <legend>{t('ui-add-assistants')}</legend>
    {#each assistants as { id, name } (id)}
      <Checkbox
        label={name}
        checked={!basket.leftOut.has(id)}
        onchange={(chosen) => (chosen ? basket.leftOut.delete(id) : basket.leftOut.add(id))}
      />
    {:else}
      <p class="quiet small">{t('ui-add-no-assistants')}</p>
    {/each}
    {#if basket.lacksAssistant}<p class="over small" role="alert">
        {t('ui-add-choose-assistant')}
      </p>{/if}
  </fieldset>
  {#if lists.length > 0}
    <Card filled>
      <div class="lists small">
        {#each lists as { assistant, percent_before, after } (assistant)}
          {@const label = t('ui-add-list-after', { assistant })}
          {@const value = Math.min(percent_before, after.percent)}
          <div>
            <p>{label}</p>
            <Meter {label} {value} added={after.percent - value} max={100} />
            <p class={after.overflowing ? 'over' : 'quiet'}>{after.text}</p>
          </div>
        {/each}
      </div>
    </Card>
  {/if}
</div>

<style>
  .destination,
  fieldset,
  .lists,
  .lists div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
  }
  .destination {
    gap: 18px;

    @media (width >= 800px) and (height >= 760px) {
      position: sticky;
      top: 16px;
    }
  }
  .lists {
    gap: 14px;
  }
  legend {
    margin-bottom: 6px;
  }
  .project {
    display: flex;
    padding-inline-start: 25px;
  }
  .over {
    color: var(--caution);
  }
</style>
