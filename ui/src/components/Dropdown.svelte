<!-- @component The open part of `Menu` and `Select`. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { Popup } from './popup.svelte';
  import { attempt } from './toast.svelte';
  import type { MenuItem } from './types';

  interface Props {
    popup: Popup;
    label: string;
    align: 'start' | 'end';
    items: MenuItem[];
    /** The items are choices, and this is the position of the one in force. */
    chosen?: number;
  }

  let { popup, label, align, items, chosen }: Props = $props();
  let menu = $state<HTMLElement | null>(null);

  function focusFirst(event: Event) {
    event.preventDefault();
    requestAnimationFrame(() => {
      const first = menu?.querySelector<HTMLElement>('[aria-checked=true]');
      (
        first ??
        menu?.querySelector<HTMLElement>('.floating-item:not([data-disabled])') ??
        menu
      )?.focus();
    });
  }
</script>

<DropdownMenu.Root bind:open={() => true, (open) => open || popup.close()}>
  <DropdownMenu.Portal to="main">
    <DropdownMenu.Content
      {...popup.content}
      bind:ref={menu}
      aria-label={label}
      {align}
      sideOffset={4}
      onOpenAutoFocus={focusFirst}
      onkeydown={(event) => event.key === 'Tab' && (event.preventDefault(), popup.close())}
    >
      {#if chosen === undefined}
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
      {:else}
        <DropdownMenu.RadioGroup value={String(chosen)}>
          {#each items as item, position (position)}
            <DropdownMenu.RadioItem
              class="floating-item"
              value={String(position)}
              onSelect={() => position !== chosen && item.run()}
            >
              <bdi class="grow">{item.label}</bdi>
              {#if position === chosen}<Check />{/if}
            </DropdownMenu.RadioItem>
          {/each}
        </DropdownMenu.RadioGroup>
      {/if}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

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
