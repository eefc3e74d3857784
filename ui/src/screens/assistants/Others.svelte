<!-- @component The assistants that are known but not installed, out of the way. -->
<script lang="ts">
  import type { Assistant } from '$/api';
  import Details from '$/components/Details.svelte';
  import { t } from '$/text';

  let { assistants }: { assistants: Assistant[] } = $props();
  const names = $derived(assistants.map(({ name }) => name).sort((a, b) => a.localeCompare(b)));
</script>

{#if names.length > 0}
  <Details summary={t('ui-other-assistants', { count: names.length })}>
    <ul class="small">
      {#each names as name, index (index)}<li>{name}</li>{/each}
    </ul>
  </Details>
{/if}

<style>
  ul {
    columns: 150px;
    line-height: 1.9;
  }
</style>
