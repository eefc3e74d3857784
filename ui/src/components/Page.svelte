<!-- @component A screen: its heading, content that scrolls, and a footer that stays in view. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** A small line above the title. */
    eyebrow?: string;
    lead?: string;
    /** Keeps lines short on a wide window. */
    narrow?: boolean;
    /** Buttons beside the title. */
    actions?: Snippet;
    children: Snippet;
    /** The reassurance at the start of the footer. */
    note?: Snippet;
    /** The footer's buttons, with the main one last. */
    footer?: Snippet;
  }

  let { title, eyebrow, lead, narrow, actions, children, note, footer }: Props = $props();
</script>

<div class="page">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="scroller" tabindex="0" aria-label={title}>
    <div class="content" class:narrow>
      <header>
        <div class="words">
          {#if eyebrow}<p class="quiet small">{eyebrow}</p>{/if}
          <h1><bdi>{title}</bdi></h1>
          {#if lead}<p class="quiet lead">{lead}</p>{/if}
        </div>
        {@render actions?.()}
      </header>
      {@render children()}
    </div>
  </section>
  {#if footer}
    <footer>
      <div class="note quiet small">{@render note?.()}</div>
      {@render footer()}
    </footer>
  {/if}
</div>

<style>
  .page {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .scroller {
    position: relative;
    flex: 1;
    overflow-y: auto;
    outline-offset: -2px;
  }
  .content {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 20px;
    padding: 24px var(--gutter) 32px;
  }
  .narrow {
    max-width: 1064px;
  }
  header,
  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  header {
    align-items: start;
  }
  .words {
    flex: 1 1 240px;
    min-width: 0;
  }
  .lead {
    max-width: 680px;
    margin-top: 4px;
  }
  footer {
    align-items: center;
    justify-content: end;
    padding: 14px var(--gutter);
    border-top: 1px solid var(--line);
  }
  .note {
    display: flex;
    flex: 1 1 160px;
    align-items: center;
    gap: 8px;
  }
  @media (height < 420px) {
    footer {
      padding-block: 6px;
    }
  }
</style>
