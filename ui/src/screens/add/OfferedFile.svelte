<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import FileContent from '$/preview/FileContent.svelte';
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
<FileContent {view} {name} {line} plain={!!line} onfile={onopen} />

<style>
  div {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-bottom: 12px;
  }
</style>
