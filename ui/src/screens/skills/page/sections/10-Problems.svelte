<script lang="ts">
  import Details from '$/components/Details.svelte';
  import Notice from '$/components/Notice.svelte';
  import { t } from '$/text';
  import type { PartProps } from '../parts';

  let { skill }: PartProps = $props();
  const serious = $derived(skill.problems.filter((problem) => problem.serious));
  const minor = $derived(skill.problems.filter((problem) => !problem.serious));
</script>

{#each serious as problem, index (index)}
  <Notice tone="bad" message={problem.message} />
{/each}
{#if minor.length > 0}
  <Details summary={t('ui-minor-problems', { count: minor.length })}>
    <div>
      {#each minor as problem, index (index)}
        <Notice tone="quiet" message={problem.message} />
      {/each}
    </div>
  </Details>
{/if}

<style>
  div {
    display: grid;
    gap: 6px;
  }
</style>
