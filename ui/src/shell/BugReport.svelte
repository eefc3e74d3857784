<!-- @component Shows exactly what would be copied, so that nobody has to take it on trust. -->
<script lang="ts">
  import ClipboardCopy from '@lucide/svelte/icons/clipboard-copy';
  import { query } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import { attempt, toast } from '$/components/toast.svelte';
  import { t } from '$/text';

  let { close }: Asked = $props();
  const report = query('bug_report', () => ({}));

  async function copy() {
    await navigator.clipboard.writeText(report.value ?? '');
    toast({ message: t('ui-copied') });
    close();
  }
</script>

<Dialog title={t('ui-report-title')} description={t('ui-report-text')} onclose={close}>
  <Loaded query={report}>
    {#snippet children(text)}
      <textarea readonly lang="en" rows="11" aria-label={t('ui-details')} value={text}></textarea>
    {/snippet}
  </Loaded>
  {#snippet actions()}
    <Button kind="primary" icon={ClipboardCopy} busy={!report.value} onclick={() => attempt(copy)}>
      {t('ui-menu-copy')}
    </Button>
  {/snippet}
</Dialog>

<style>
  textarea {
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--panel);
    color: var(--text);
    font: 12px/18px var(--mono);
    resize: none;
  }
</style>
