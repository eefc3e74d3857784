<!-- @component One line of a comparison, as one of its two columns has it. -->
<script lang="ts">
  import Button from '$/components/Button.svelte';
  import { t } from '$/text';
  import { isOn, type Line, type Side } from './lines';
  import type { FileDifference, FileNote } from '$/api';

  interface Props {
    line: Line;
    side: Side;
    opened: ReadonlySet<string>;
    toggle: (key: string) => void;
  }

  let { line, side, opened, toggle }: Props = $props();

  function remarks(file: FileDifference): string[] {
    if (!isOn(side, file)) return [t('ui-difference-absent')];
    const runnable = t('ui-difference-runnable');
    const notes: Record<FileNote, string | false> = {
      runnable_only_left: side === 'left' && runnable,
      runnable_only_right: side === 'right' && runnable,
      saved_differently: t('ui-difference-saved'),
      link_changed: t('ui-difference-link'),
      leads_outside: t('ui-difference-outside'),
      too_large: t('ui-difference-too-large'),
    };
    return [
      file.state.startsWith('only') && t('ui-difference-only-here'),
      file.state === 'not_comparable' && t('ui-difference-not-comparable'),
      ...file.notes.map((note) => notes[note]),
    ].filter((remark) => remark !== false);
  }
</script>

{#if line.kind === 'file'}
  <p class="file small">
    <strong class:quiet={!isOn(side, line.file)}><bdi>{line.file.name}</bdi></strong>
    <span class="quiet">{remarks(line.file).join(' ')}</span>
  </p>
{:else if line.kind === 'fold'}
  {@const key = line.key}
  <p class="small">
    <Button kind="link" aria-expanded={opened.has(key)} onclick={() => toggle(key)}>
      {t('ui-difference-same-lines', { count: line.count })}
    </Button>
  </p>
{:else}
  {@const spans = line[side] ?? []}
  <p
    class="text"
    class:code={line.code}
    class:heading={!line.code && /^#+( |$)/.test(spans[0]?.text ?? '')}
    dir={line.code ? 'ltr' : 'auto'}
  >
    {#each spans as { text, changed, invisible }, index (index)}
      <svelte:element this={changed ? (side === 'left' ? 'del' : 'ins') : 'span'} class:invisible>
        {text}
      </svelte:element>
    {/each}
  </p>
{/if}

<style>
  p {
    padding-inline: 16px;
  }
  .file {
    padding-block: 12px 4px;
  }
  .text {
    min-height: 8px;
    line-height: 1.65;
    white-space: pre-wrap;
  }
  .code {
    font-family: var(--mono);
    font-size: var(--small);
  }
  .heading {
    font-weight: 600;
  }
  /* The two kinds of underline tell the sides apart without colour. */
  .text > :global(:is(del, ins)) {
    border-radius: 3px;
    text-underline-offset: 3px;
  }
  .text > :global(del) {
    background: var(--caution-soft);
    text-decoration: underline dotted var(--caution);
  }
  .text > :global(ins) {
    background: var(--good-soft);
    text-decoration: underline solid var(--good);
  }
  .invisible {
    padding-inline: 4px;
    border: 1px dashed var(--bad);
    color: var(--bad);
    unicode-bidi: isolate;
  }
</style>
