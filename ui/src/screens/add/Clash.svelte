<!-- @component The skill that is installed beside the new one of the same name. -->
<script lang="ts">
  import type { ClashAnswer, OfferedClash, OfferRow } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Difference from '$/difference/Difference.svelte';
  import { t } from '$/text';

  interface Props extends Asked<ClashAnswer | 'mine' | 'beside'> {
    row: OfferRow;
    clash: OfferedClash;
  }

  let { row, clash, close }: Props = $props();
  const isElsewhere = $derived(row.presence === 'rival');
</script>

<Dialog
  wide
  title={t('ui-add-clash-title', { name: row.name })}
  description={isElsewhere
    ? t('ui-add-rival-text')
    : t('ui-add-clash-text', { name: clash.other_name })}
  onclose={() => close()}
>
  <Difference comparison={clash.comparison} left={clash.installed} right={t('ui-add-new-one')} />
  {#snippet actions()}
    <Button onclick={() => close('mine')}>{t('ui-add-keep-mine')}</Button>
    <Button onclick={() => close(isElsewhere ? 'beside' : 'keep_both')}>
      {t('ui-add-keep-both')}
    </Button>
    {#if !isElsewhere}
      <Button kind="primary" onclick={() => close('replace')}>{t('ui-add-replace')}</Button>
    {/if}
  {/snippet}
</Dialog>
