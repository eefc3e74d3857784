<!-- @component The open part of `Hint`. -->
<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Popup } from './popup.svelte';

  let { popup, label, children }: { popup: Popup; label: string; children: Snippet } = $props();
</script>

<Popover.Root bind:open={() => true, (open) => open || popup.close()}>
  <Popover.Portal to="main">
    <Popover.Content {...popup.content} role="dialog" aria-label={label}>
      <div>{@render children()}</div>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  div {
    display: grid;
    gap: 8px;
    padding: 8px 10px;
    font-size: 13px;
  }
</style>
