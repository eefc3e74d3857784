<script lang="ts">
  import { query } from '$/api';
  import Loaded from '$/components/Loaded.svelte';
  import type { RouteTo } from '$/shell/route.svelte';
  import Editor from './Editor.svelte';

  let { route }: { route: RouteTo<'write'> } = $props();
  const id = $derived(route.id ?? null);
  const project = $derived(route.project ?? null);
  const editable = query('editable', () => ({ id, project }));
</script>

<Loaded query={editable}>
  {#snippet children(value)}
    {#if !editable.stale}
      {#key id}<Editor {id} {project} editable={value} />{/key}
    {/if}
  {/snippet}
</Loaded>
