<!-- @component The "…" button and its actions. Shows nothing when there are none. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { waitingFor } from '$/api/waiting';
  import Button from './Button.svelte';
  import { Popup } from './popup.svelte';
  import type { MenuItem } from './types';

  interface Props {
    label: string;
    items: MenuItem[];
    small?: boolean;
    quiet?: boolean;
  }

  let { label, items, small, quiet }: Props = $props();
  const popup = new Popup();
</script>

{#if items.length > 0}
  <Button
    {...popup.trigger('menu')}
    icon={Ellipsis}
    {label}
    {small}
    kind={quiet ? 'quiet' : 'plain'}
  />
  {#if popup.anchor}
    {#await waitingFor(import('./Dropdown.svelte')) then { default: Dropdown }}
      <Dropdown {popup} {label} align="end" {items} />
    {/await}
  {/if}
{/if}
