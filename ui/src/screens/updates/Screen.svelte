<script lang="ts">
  import { call } from '$/api';
  import type { RouteTo } from '$/shell/route.svelte';
  import UpdateList from './UpdateList.svelte';
  import UpdatePage from './UpdatePage.svelte';

  let { route }: { route: RouteTo<'updates'> } = $props();
  $effect(() => () => void call('close_updates', {}));
</script>

{#if route.id}
  {#key route}<UpdatePage id={route.id} back={route.back ?? false} />{/key}
{:else}
  <UpdateList />
{/if}
