<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Notice from '$/components/Notice.svelte';
  import Preview from '$/preview/Preview.svelte';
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
<Loaded query={view}>
  {#snippet children(content)}
    {#if content.kind === 'text'}
      <Preview
        html={plain ? content.source : (content.rendered ?? content.source)}
        line={file.line}
        onfile={(name) => showFile({ name })}
      />
    {:else if content.kind === 'image'}
      <img src={content.url} alt={t('ui-picture', { name: file.name })} />
    {:else}
      <Notice tone="quiet" message={content.note} />
    {/if}
  {/snippet}
</Loaded>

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
  img {
    max-width: 100%;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
