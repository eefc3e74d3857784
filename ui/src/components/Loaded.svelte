<!-- @component The three states of a query: waiting, failed, and its answer. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Query } from '$/api/query.svelte';
  import Failed from './Failed.svelte';
  import Loading from './Loading.svelte';

  let { query, children }: { query: Query<Value>; children: Snippet<[Value]> } = $props();
</script>

{#if query.error !== undefined}
  <Failed error={query.error} retry={() => query.refresh()} />
{:else if query.value === undefined}
  <Loading />
{:else}
  {@render children(query.value)}
{/if}
