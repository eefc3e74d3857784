<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import FileContent from '$/preview/FileContent.svelte';
  import { t } from '$/text';
  import type { OpenFile, PartProps } from './parts';

  let { id, file, showFile }: { id: string; file: OpenFile } & Pick<PartProps, 'showFile'> =
    $props();
  const view = query('skill_file', () => ({ id, name: file.name }));
  let heading: HTMLElement;
  let plain = $derived(file.line !== undefined);

  // Only once there is content is there room to scroll it into view.
  const arrived = $derived(view.value !== undefined);
  $effect(() => {
    heading.focus({ preventScroll: true });
    if (arrived && file.line === undefined) heading.scrollIntoView();
  });
</script>

<div class="bar">
  <Button small icon={ArrowLeft} onclick={() => showFile()}>{t('ui-all-files')}</Button>
  <h2 class="grow" tabindex="-1" bind:this={heading}><bdi>{file.name}</bdi></h2>
  {#if view.value?.kind === 'text' && view.value.rendered !== null}
    <Button kind="link" small onclick={() => (plain = !plain)}>
      {plain ? t('ui-file-formatted') : t('ui-file-plain')}
    </Button>
  {/if}
</div>
<FileContent {view} {...file} {plain} onfile={(name) => showFile({ name })} />

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-bottom: 16px;
  }
  h2 {
    scroll-margin-top: 80px;
  }
</style>
