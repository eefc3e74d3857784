<!-- @component How far an errand is, with Cancel. Shows nothing while there is none. -->
<script lang="ts">
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Meter from '$/components/Meter.svelte';
  import Spinner from '$/components/Spinner.svelte';
  import { announce } from '$/components/toast.svelte';
  import { t } from '$/text';
  import type { Errands } from './errand.svelte';

  let { errand, oncancel }: { errand: Errands; oncancel?: () => void } = $props();
  const running = $derived(errand.progress !== undefined);
  $effect(() => void (running && announce(t('ui-loading'))));
</script>

{#if errand.progress}
  {@const { text, percent } = errand.progress}
  <Card>
    <div class="progress">
      <Spinner />
      <div class="grow">
        <p>{text ?? t('ui-loading')}</p>
        {#if percent !== null}
          <Meter role="progressbar" label={t('ui-add-progress')} value={percent} max={100} />
        {/if}
      </div>
      <Button small onclick={oncancel ?? errand.cancel}>{t('ui-add-cancel')}</Button>
    </div>
  </Card>
{/if}

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: 12px;
    min-height: 40px;
    font-variant-numeric: tabular-nums;
  }
  .grow {
    display: grid;
    gap: 6px;
  }
</style>
