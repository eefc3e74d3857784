<!-- @component One of a skill's files: its text, its picture, or why it cannot be shown. -->
<script lang="ts">
  import type { FileView, Query } from '$/api';
  import Loaded from '$/components/Loaded.svelte';
  import Notice from '$/components/Notice.svelte';
  import { t } from '$/text';
  import Preview from './Preview.svelte';

  interface Props {
    view: Query<FileView>;
    name: string;
    line?: number;
    /** Shows Markdown as it was typed. */
    plain: boolean;
    onfile: (name: string) => void;
  }

  let { view, name, line, plain, onfile }: Props = $props();
</script>

<Loaded query={view}>
  {#snippet children(content)}
    {#if content.kind === 'text'}
      <Preview
        html={plain ? content.source : (content.rendered ?? content.source)}
        {line}
        {onfile}
      />
    {:else if content.kind === 'image'}
      <img src={content.url} alt={t('ui-picture', { name })} />
    {:else}
      <Notice tone="quiet" message={content.note} />
    {/if}
  {/snippet}
</Loaded>

<style>
  img {
    max-width: 100%;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
