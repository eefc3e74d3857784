<script lang="ts">
  import { call } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import { attempt, toast } from '$/components/toast.svelte';
  import { t } from '$/text';

  let { close }: Asked = $props();

  async function empty() {
    close();
    await call('empty_bin', {});
    toast({ message: t('ui-bin-is-empty') });
  }
</script>

<Dialog
  title={t('ui-empty-bin-title')}
  description={t('ui-empty-bin-text')}
  onclose={() => close()}
>
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-plan-cancel')}</Button>
    <Button kind="danger" onclick={() => attempt(empty)}>{t('ui-empty-bin-confirm')}</Button>
  {/snippet}
</Dialog>
