<!-- @component Paths and raw errors, folded away for whoever wants them. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { t } from '$/text';

  interface Props {
    summary?: string;
    /** Shown as it is, in a fixed-width font. */
    text?: string;
    children?: Snippet;
  }

  let { summary, text, children }: Props = $props();
  let open = $state(false);
</script>

<details bind:open>
  <summary class="quiet small"><ChevronRight />{summary ?? t('ui-details')}</summary>
  {#if open}
    <div>
      {#if text}<pre>{text}</pre>{/if}
      {@render children?.()}
    </div>
  {/if}
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: 3px;
    width: fit-content;
    min-height: 24px;
    border-radius: 4px;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary:hover {
    color: var(--text);
  }
  summary :global(svg) {
    width: 14px;
    margin-inline-start: -3px;
  }
  [open] > summary :global(svg) {
    rotate: 90deg;
  }
  div {
    padding-top: 4px;
  }
  pre {
    color: var(--quiet);
    font-size: 12px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
