<!-- @component Appears only after a moment, so that quick answers do not flicker. -->
<script lang="ts">
  import { t } from '$/text';
  import Spinner from './Spinner.svelte';

  let { label }: { label?: string } = $props();
</script>

<div class="quiet" role="status"><Spinner />{label ?? t('ui-loading')}</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 10px;
    min-height: 100%;
    padding: 32px;
    animation: appear 0.15s 0.25s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
