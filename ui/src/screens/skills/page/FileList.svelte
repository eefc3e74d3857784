<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import FileX from '@lucide/svelte/icons/file-x';
  import Image from '@lucide/svelte/icons/image';
  import Terminal from '@lucide/svelte/icons/terminal';
  import type { FileRow } from '$/api';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import { formatSize, t } from '$/text';

  interface Props {
    files: FileRow[];
    /** The file that was just closed, which gets the focus back. */
    last?: string;
    onopen: (name: string) => void;
  }

  let { files, last, onopen }: Props = $props();
  const STEP = 200;
  let limit = $derived(
    STEP +
      Math.max(
        0,
        files.findIndex(({ path }) => path === last),
      ),
  );

  function iconOf({ path, executable, note }: FileRow) {
    if (note) return FileX;
    if (/\.(png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i.test(path)) return Image;
    return executable ? Terminal : FileText;
  }
</script>

<Card list>
  {#each files.slice(0, limit) as file (file.path)}
    {@const Glyph = iconOf(file)}
    <li class="file">
      <Glyph />
      <div class="grow">
        {#if file.note}
          <bdi>{file.path}</bdi>
          <p class="quiet small">{file.note}</p>
        {:else}
          <button
            onclick={() => onopen(file.path)}
            {@attach (button) => (file.path === last ? button.focus() : undefined)}
          >
            <bdi>{file.path}</bdi>
          </button>
        {/if}
      </div>
      {#if file.executable}<span class="quiet small">{t('ui-file-runs')}</span>{/if}
      <span class="quiet small">{formatSize(file.bytes)}</span>
    </li>
  {/each}
  {#if files.length > limit}
    <li>
      <Button kind="link" onclick={() => (limit += STEP)}>
        {t('ui-show-more', { count: files.length - limit })}
      </Button>
    </li>
  {/if}
</Card>

<style>
  li.file.file {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    padding-block: 7px;
  }
  .file > :global(svg) {
    color: var(--quiet);
  }
  .grow {
    overflow-wrap: anywhere;
  }
  button {
    min-height: 24px;
    border-radius: 4px;
    font-weight: 500;
  }
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
