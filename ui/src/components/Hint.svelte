<!-- @component An ⓘ button that explains the words beside it. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  let { label, children }: { label: string; children: Snippet } = $props();
</script>

<Popover.Root>
  <Popover.Trigger>
    {#snippet child({ props })}<Button
        {...props}
        kind="quiet"
        small
        icon={Info}
        {label}
      />{/snippet}
  </Popover.Trigger>
  <Popover.Portal to="main">
    <Popover.Content class="floating" role="dialog" aria-label={label} collisionPadding={8}>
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
