<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types';

  interface Props {
    icon: Icon;
    title: string;
    text?: string;
    tone?: Tone;
    /** 1 where it stands in for a whole screen. */
    level?: 1 | 2;
    /** The next step. */
    children?: Snippet;
  }

  let { icon: Glyph, title, text, tone = 'quiet', level = 2, children }: Props = $props();
</script>

<div class="empty">
  <span class="icon" style:color="var(--{tone})" style:background="var(--{tone}-soft)">
    <Glyph />
  </span>
  <svelte:element this={`h${level}`} class="title">{title}</svelte:element>
  {#if text}<p class="quiet">{text}</p>{/if}
  {#if children}<div class="next">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 6px;
    max-width: 500px;
    min-height: 100%;
    margin-inline: auto;
    padding: 40px 24px;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .icon {
    margin-bottom: 10px;
    padding: 14px;
    border-radius: 16px;
  }
  .icon :global(svg) {
    display: block;
    width: 24px;
    height: 24px;
  }
  h2.title {
    font-size: 16px;
  }
  .next {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 8px;
    margin-top: 14px;
  }
</style>
