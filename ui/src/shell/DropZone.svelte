<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import { on } from '$/api';
  import { attempt } from '$/components/toast.svelte';
  import { dropTarget } from './drop.svelte';

  let over = $state(false);

  $effect(() => on('drag', (event) => (over = event.over)));
  $effect(() =>
    on('drop', ({ tickets }) => {
      over = false;
      void attempt(() => dropTarget()?.take(tickets));
    }),
  );
</script>

{#if over}<div><FolderInput />{dropTarget()?.label()}</div>{/if}

<style>
  div {
    position: fixed;
    inset: 10px;
    z-index: 50;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 12px;
    border: 2px dashed var(--accent);
    border-radius: 16px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 18px;
    font-weight: 600;
    opacity: 0.96;
  }
  div :global(svg) {
    width: 36px;
    height: 36px;
  }
</style>
