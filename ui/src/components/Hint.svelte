<!-- @component An ⓘ button that explains the words beside it. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import type { Snippet } from 'svelte';
  import { waitingFor } from '$/api/waiting';
  import Button from './Button.svelte';
  import { Popup } from './popup.svelte';

  let { label, children }: { label: string; children: Snippet } = $props();
  const popup = new Popup();
</script>

<Button {...popup.trigger('dialog')} kind="quiet" small icon={Info} {label} />
{#if popup.anchor}
  {#await waitingFor(import('./Bubble.svelte')) then { default: Bubble }}
    <Bubble {popup} {label} {children} />
  {/await}
{/if}
