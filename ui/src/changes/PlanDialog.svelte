<script lang="ts">
  import type { Proposal } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Notice from '$/components/Notice.svelte';
  import { t } from '$/text';
  import Plan from './Plan.svelte';

  interface Props extends Asked<true> {
    proposal: Proposal;
    /** An earlier plan was refused because its files had changed. */
    again: boolean;
    confirm?: string;
  }

  let { proposal, again, confirm, close }: Props = $props();
</script>

<Dialog title={proposal.title} description={t('ui-can-undo')} onclose={() => close()}>
  {#if again}<Notice tone="caution" message={t('ui-plan-again')} />{/if}
  <Plan {proposal} />
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-plan-cancel')}</Button>
    <Button kind="primary" onclick={() => close(true)}>{confirm ?? t('ui-go-ahead')}</Button>
  {/snippet}
</Dialog>
