<!-- @component Asks where skills should go, and whether they also stay where they are. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { SkillRow } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Radio from '$/components/Radio.svelte';
  import { overview } from '$/shell/overview';
  import { t } from '$/text';
  import { transfer } from './actions';

  interface Props extends Asked {
    skills: SkillRow[];
    project: string | null;
    canMove: boolean;
  }

  let { skills, project, canMove, close }: Props = $props();

  const PERSONAL = '';
  const places = $derived.by(() => {
    const fromProject = skills.some(({ scope }) => scope === 'project');
    const projects = (overview.value?.projects ?? []).filter(({ id }) =>
      fromProject ? id === project && skills.some(({ scope }) => scope !== 'project') : true,
    );
    const personal = skills.every(({ scope }) => scope === 'user')
      ? []
      : [{ id: PERSONAL, name: t('ui-scope-user') }];
    return [...personal, ...projects];
  });
  let place = $state(
    untrack(() => (places.find(({ id }) => id === PERSONAL || id === project) ?? places[0])?.id),
  );

  function choose(copy: boolean) {
    const ids = skills.map(({ id }) => id);
    void (place ? transfer(ids, place, 'project', copy) : transfer(ids, project, 'personal', copy));
    close();
  }
</script>

<Dialog
  title={t('ui-transfer-title', { count: skills.length })}
  description={places.length === 0 ? t('ui-transfer-no-projects') : undefined}
  onclose={() => close()}
>
  <fieldset aria-label={t('ui-transfer-title', { count: skills.length })}>
    {#each places as { id, name } (id)}
      <Radio name="place" value={id} label={name} bind:group={place} />
    {/each}
  </fieldset>
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-plan-cancel')}</Button>
    {#if places.length > 0}
      {#if canMove}<Button onclick={() => choose(false)}>{t('ui-transfer-move')}</Button>{/if}
      <Button kind="primary" onclick={() => choose(true)}>{t('ui-transfer-copy')}</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  fieldset {
    display: grid;
    gap: 8px;
  }
</style>
