<!-- @component What to paste into the settings of any other assistant that speaks MCP. -->
<script lang="ts">
  import ClipboardCopy from '@lucide/svelte/icons/clipboard-copy';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import { attempt, toast } from '$/components/toast.svelte';
  import { t } from '$/text';

  let { project }: { project: string | null } = $props();
  const snippet = query('connection_snippet', () => ({ project }));

  async function copy(text: string) {
    await navigator.clipboard.writeText(text);
    toast({ message: t('ui-copied') });
  }
</script>

<p class="small">
  {t('ui-connect-others-text')}
  {#if project}{t('ui-connect-others-project')}{/if}
</p>
<Loaded query={snippet}>
  {#snippet children(text)}
    <div>
      <pre>{text}</pre>
      <Button small icon={ClipboardCopy} onclick={() => attempt(() => copy(text))}>
        {t('ui-connect-copy')}
      </Button>
    </div>
  {/snippet}
</Loaded>

<style>
  div {
    display: flex;
    align-items: start;
    gap: 12px;
    margin-top: 8px;
    padding: 12px 14px;
    border-radius: 10px;
    background: var(--panel);
  }
  pre {
    flex: 1;
    min-width: 0;
    margin: 0;
    font: 12px/1.55 var(--mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
