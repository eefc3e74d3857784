<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import { t } from '$/text';
  import Button from './Button.svelte';
  import Details from './Details.svelte';
  import { attempt, dismiss, type Toast } from './toast.svelte';

  let { toast }: { toast: Toast } = $props();
  let element: HTMLElement;

  // A failure stays until it is closed; the rest stay for as long as they are being used.
  $effect(() => {
    if (toast.failed) return;
    const leave = () => element.matches(':hover, :focus-within') || dismiss(toast);
    const timer = setInterval(leave, toast.action ? 12_000 : 5_000);
    return () => clearInterval(timer);
  });

  function act() {
    const { action } = toast;
    dismiss(toast);
    if (action) void attempt(action.run);
  }
</script>

<div class="toast" class:failed={toast.failed} bind:this={element}>
  {#if toast.failed}<CircleAlert />{:else if toast.icon}<toast.icon />{:else}<CircleCheck />{/if}
  <div class="words grow">
    <p>{toast.message}</p>
    {#if toast.detail}<Details text={toast.detail} />{/if}
  </div>
  {#if toast.action}<Button small onclick={act}>{toast.action.label}</Button>{/if}
  <Button kind="quiet" small icon={X} label={t('ui-close')} onclick={() => dismiss(toast)} />
</div>

<style>
  .toast {
    display: flex;
    align-items: start;
    gap: 8px;
    max-width: min(560px, 100%);
    max-height: 60vh;
    padding: 8px 8px 8px 14px;
    overflow-y: auto;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--raised);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }
  .toast > :global(svg) {
    margin-top: 7px;
    color: var(--good);
  }
  .failed > :global(svg) {
    color: var(--bad);
  }
  .words {
    padding: 5px 6px 5px 0;
  }
</style>
