<!-- @component The one box for links and for words. -->
<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Search from '@lucide/svelte/icons/search';
  import { untrack } from 'svelte';
  import { query } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import TextField from '$/components/TextField.svelte';
  import { t } from '$/text';

  interface Props {
    text: string;
    /** How many skills are on offer. */
    found: number | undefined;
    busy: boolean;
    submit: (text: string, pasted?: boolean) => unknown;
  }

  let { text = $bindable(), found, busy, submit }: Props = $props();
  let input = $state<HTMLInputElement>();
  const typed = query('understand', () => ({ text }));
  const isWords = $derived(typed.error === undefined && typed.value?.kind === 'words');
  /** What was in the box when those skills were found. */
  const foundFor = $derived(found === undefined ? undefined : untrack(() => text));

  $effect(() => input?.focus());
  // The button that started or stopped a download goes away, and takes the focus with it.
  $effect(() => {
    void [busy, found];
    if (document.activeElement === document.body) input?.focus();
  });

  function send(event: SubmitEvent) {
    event.preventDefault();
    submit(text);
  }

  /** A paste over everything is a request. One in the middle is only an edit. */
  function paste(event: ClipboardEvent) {
    const pasted = event.clipboardData?.getData('text').trim();
    if (!pasted || input?.selectionStart !== 0 || input.selectionEnd !== text.length) return;
    event.preventDefault();
    submit(pasted.replace(/\s*\\?\r?\n\s*/g, ' '), true);
  }
</script>

<form onsubmit={send}>
  <TextField
    hideLabel
    label={t('ui-add-box')}
    placeholder={t('ui-add-placeholder')}
    icon={isWords ? Search : Link}
    onpaste={paste}
    bind:value={text}
    bind:input
  >
    {#snippet end()}
      <div>
        {#if found !== undefined && text === foundFor}
          <Badge tone="good" icon="check" word={t('ui-add-found', { count: found })} />
        {:else if text.trim()}
          <Button small kind="primary" type="submit">
            {isWords ? t('ui-add-search') : t('ui-add-open')}
          </Button>
        {/if}
      </div>
    {/snippet}
  </TextField>
</form>

<style>
  div {
    display: flex;
    align-items: center;
    height: 44px;
    padding-inline-end: 3px;
  }
</style>
