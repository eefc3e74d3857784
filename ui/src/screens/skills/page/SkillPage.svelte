<script lang="ts" module>
  import { waitingFor } from '$/api/waiting';
  import type Body from './PageBody.svelte';

  let PageBody = $state.raw<typeof Body>();

  /** Once the list has been drawn, which is what a start waits for. */
  async function load() {
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    PageBody = (await import('./PageBody.svelte')).default;
  }
</script>

<script lang="ts">
  import { onMount } from 'svelte';
  import { query, type SkillRow } from '$/api';
  import Loaded from '$/components/Loaded.svelte';

  interface Props {
    row: SkillRow;
    project: string | null;
    /** A search picked it, and the next keystroke may pick another. */
    passing: boolean;
  }

  let { row, project, passing }: Props = $props();
  const page = query(
    'skill',
    () => ({ id: row.id, project }),
    // The first one can wait too, since it may load the tokenizer while the list is being drawn.
    () => passing || !PageBody,
  );
  onMount(() => void (PageBody ?? waitingFor(load())));
</script>

<Loaded query={page}>
  {#snippet children(skill)}
    {#key skill.id}
      <!-- Until the next skill has arrived, the last one is only there to be looked at. -->
      <div inert={page.stale}>
        {#if PageBody}<PageBody {skill} {row} {project} />{/if}
      </div>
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
