<!-- @component A row of a `<Card list>`: icon, title, what else there is to say, and buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types';

  interface Props {
    title: string;
    hint?: string;
    icon?: Icon;
    tone?: Tone;
    children?: Snippet;
    actions?: Snippet;
  }

  let { title, hint, icon: Glyph, tone = 'quiet', children, actions }: Props = $props();
</script>

<li>
  {#if Glyph}
    <span class="icon" style:color="var(--{tone})" style:background="var(--{tone}-soft)">
      <Glyph />
    </span>
  {/if}
  <div class="words">
    <p class="title"><bdi>{title}</bdi></p>
    {#if hint}<p class="quiet hint"><bdi>{hint}</bdi></p>{/if}
    {@render children?.()}
  </div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</li>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 8px 12px;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 32px;
    height: 32px;
    margin-block: 3px;
    border-radius: var(--radius);
  }
  .words {
    flex: 1 1 180px;
    align-self: center;
    min-width: 0;
  }
  .title {
    font-weight: 600;
  }
  .hint {
    font-size: 13px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    min-height: 38px;
    margin-inline-start: auto;
  }
</style>
