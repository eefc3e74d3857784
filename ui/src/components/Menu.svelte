<!-- @component The "…" button and its actions. Shows nothing when there are none. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import Button from './Button.svelte';
  import { attempt } from './toast.svelte';
  import type { MenuItem } from './types';

  interface Props {
    label: string;
    items: MenuItem[];
    small?: boolean;
    quiet?: boolean;
  }

  let { label, items, small, quiet }: Props = $props();
</script>

{#if items.length > 0}
  <DropdownMenu.Root>
    <DropdownMenu.Trigger>
      {#snippet child({ props })}<Button
          {...props}
          icon={Ellipsis}
          {label}
          {small}
          kind={quiet ? 'quiet' : 'plain'}
        />{/snippet}
    </DropdownMenu.Trigger>
    <DropdownMenu.Portal to="main">
      <DropdownMenu.Content
        class="floating"
        aria-label={label}
        align="end"
        sideOffset={4}
        collisionPadding={8}
        preventScroll={false}
      >
        {#each items as item (item.label)}
          <DropdownMenu.Item
            class="floating-item"
            disabled={item.unavailable !== undefined}
            onSelect={() => attempt(item.run)}
          >
            <span class="item" class:danger={item.danger && !item.unavailable}>
              {#if item.icon}<item.icon />{/if}
              <span>
                {item.label}
                {#if item.unavailable}<span class="why small">{item.unavailable}</span>{/if}
              </span>
            </span>
          </DropdownMenu.Item>
        {/each}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
{/if}

<style>
  .item {
    display: flex;
    gap: 9px;
  }
  .item :global(svg) {
    margin-top: 2px;
  }
  .danger {
    color: var(--bad);
  }
  .why {
    display: block;
  }
</style>
