<script lang="ts">
  import { query, type SkillRow } from '$/api';
  import Loaded from '$/components/Loaded.svelte';
  import PageBody from './PageBody.svelte';

  let { row, project }: { row: SkillRow; project: string | null } = $props();
  const page = query('skill', () => ({ id: row.id, project }));
</script>

<Loaded query={page}>
  {#snippet children(skill)}
    {#key skill.id}
      <!-- Until the next skill has arrived, the last one is only there to be looked at. -->
      <div inert={page.stale}><PageBody {skill} {row} {project} /></div>
    {/key}
  {/snippet}
</Loaded>

<style>
  div {
    position: relative;
    height: 100%;
    overflow-y: auto;
  }
</style>
