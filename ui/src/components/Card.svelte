<!-- @component A box. With `list`, its children are `<li>` rows with a line between them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { list, filled, children }: { list?: boolean; filled?: boolean; children: Snippet } =
    $props();
</script>

{#if list}
  <ul class="card" class:filled>{@render children()}</ul>
{:else}
  <div class="card" class:filled>{@render children()}</div>
{/if}

<style>
  .card {
    min-width: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
  .filled {
    border-color: transparent;
    background: var(--panel);
  }
  div,
  ul > :global(li) {
    padding: 12px 16px;
  }
  ul > :global(li + li) {
    border-top: 1px solid var(--line);
  }
</style>
