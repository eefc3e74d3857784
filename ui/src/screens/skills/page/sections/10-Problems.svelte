<script lang="ts">
  import Wrench from '@lucide/svelte/icons/wrench';
  import type { Problem } from '$/api';
  import { canEdit, fix } from '$/author';
  import Button from '$/components/Button.svelte';
  import Details from '$/components/Details.svelte';
  import Notice from '$/components/Notice.svelte';
  import { attempt } from '$/components/toast.svelte';
  import type { Tone } from '$/components/types';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import type { PartProps } from '../parts';

  let { skill, project }: PartProps = $props();
  const serious = $derived(skill.problems.filter((problem) => problem.serious));
  const minor = $derived(skill.problems.filter((problem) => !problem.serious));
  /** One click mends them all, so only the first has the button. */
  const first = $derived([...serious, ...minor].find(({ fixable }) => fixable && canEdit(skill)));

  async function fixIt() {
    const [before, where] = [skill.id, project];
    const id = await fix(before, where);
    if (id && id !== before) go({ screen: 'skills', id, project: where }, { replace: true });
  }
</script>

{#snippet notice(problem: Problem, tone: Tone)}
  <Notice {tone} message={problem.message}>
    {#snippet actions()}
      {#if problem === first}
        <Button small icon={Wrench} onclick={() => attempt(fixIt)}>{t('ui-fix')}</Button>
      {/if}
    {/snippet}
  </Notice>
{/snippet}

{#each serious as problem, index (index)}{@render notice(problem, 'bad')}{/each}
{#if minor.length > 0}
  <Details summary={t('ui-minor-problems', { count: minor.length })}>
    <div>
      {#each minor as problem, index (index)}{@render notice(problem, 'quiet')}{/each}
    </div>
  </Details>
{/if}

<style>
  div {
    display: grid;
    gap: 6px;
  }
</style>
