<script lang="ts">
  import Toast from './Toast.svelte';
  import { toasts } from './toast.svelte';
</script>

<div class="toasts" aria-live="polite">
  {#each toasts.shown as toast (toast)}<Toast {toast} />{/each}
</div>
<div class="visually-hidden" role="status">{toasts.spoken}</div>

<style>
  .toasts {
    position: fixed;
    inset: auto 16px 20px;
    z-index: 40;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 8px;
    pointer-events: none;
  }
  /* Clear of a page's footer, whose buttons must stay within reach. */
  :global(body:has(footer)) .toasts {
    bottom: 80px;
  }
</style>
