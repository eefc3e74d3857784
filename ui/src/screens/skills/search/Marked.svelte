<!-- @component Text with the words that were searched for picked out. -->
<script lang="ts">
  import type { Piece } from '$/api';

  let { pieces }: { pieces: Piece[] } = $props();
</script>

{#each pieces as { text, marked }, index (index)}
  {#if marked}<mark>{text}</mark>{:else}{text}{/if}
{/each}

<style>
  mark {
    border-radius: 3px;
    background: var(--caution-soft);
    box-shadow: 0 0 0 1px var(--caution-soft);
    color: var(--text);
    font-weight: 600;
  }
</style>
