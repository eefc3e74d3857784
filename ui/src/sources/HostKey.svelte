<script lang="ts">
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import { t } from '$/text';

  let { host, fingerprint, close }: { host: string; fingerprint: string } & Asked<true> = $props();
</script>

<Dialog
  title={t('ui-host-key-title', { host })}
  description={t('ui-host-key-text')}
  onclose={() => close()}
>
  <Card filled><code>{fingerprint}</code></Card>
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-add-cancel')}</Button>
    <Button kind="primary" onclick={() => close(true)}>{t('ui-host-key-accept')}</Button>
  {/snippet}
</Dialog>
