<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Notice from '$/components/Notice.svelte';
  import Preview from '$/preview/Preview.svelte';
  import { t } from '$/text';

  interface Props {
    download: number;
    number: number;
    name: string;
    line?: number;
    onopen: (name: string) => void;
    onback: () => void;
  }

  let { download, number, name, line, onopen, onback }: Props = $props();
  const view = query('offered_file', () => ({ download, number, name }));
</script>

<div>
  <Button small icon={ArrowLeft} onclick={onback}>{t('ui-all-files')}</Button>
  <h3 class="grow" tabindex="-1" {@attach (heading) => heading.focus()}><bdi>{name}</bdi></h3>
</div>
<Loaded query={view}>
  {#snippet children(content)}
    {#if content.kind === 'text'}
      <Preview html={(!line && content.rendered) || content.source} {line} onfile={onopen} />
    {:else if content.kind === 'image'}
      <img src={content.url} alt={t('ui-picture', { name })} />
    {:else}
      <Notice tone="quiet" message={content.note} />
    {/if}
  {/snippet}
</Loaded>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-bottom: 12px;
  }
  img {
    max-width: 100%;
  }
</style>
