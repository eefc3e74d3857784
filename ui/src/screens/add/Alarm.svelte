<script lang="ts">
  import type { OfferedAlarm } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Review from '$/review/Review.svelte';
  import { t } from '$/text';

  let { alarm, close }: { alarm: OfferedAlarm } & Asked<boolean> = $props();
</script>

<Dialog
  title={t('ui-add-alarm-title', { name: alarm.name })}
  description={t('ui-add-alarm-text')}
  onclose={() => close()}
>
  <Card><Review review={alarm.review} /></Card>
  {#snippet actions()}
    <Button onclick={() => close(true)}>{t('ui-add-despite-alarm')}</Button>
    <Button kind="primary" onclick={() => close(false)}>{t('ui-add-leave-out')}</Button>
  {/snippet}
</Dialog>
