<script lang="ts">
  import type { Badge as BadgeView } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import type { Icon } from '$/components/types';
  import { formatNumber } from '$/text';

  interface Props {
    icon: Icon;
    label: string;
    current?: boolean;
    count?: number;
    /** The count is of things that wait for the person. */
    urgent?: boolean;
    /** Shown in place of the count. */
    badge?: BadgeView | null;
    quiet?: boolean;
    onclick: () => unknown;
  }

  let { icon: Glyph, label, current, count, urgent, badge, quiet, onclick }: Props = $props();
</script>

<button class:quiet aria-current={current ? 'page' : undefined} title={label} {onclick}>
  <Glyph />
  <span class="words">
    <span class="name grow"><bdi>{label}</bdi></span>
    {#if badge}
      <Badge {...badge} />
    {:else if count}
      <span class="count" class:urgent>{formatNumber(count)}</span>
    {/if}
  </span>
</button>

<style>
  button {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    min-height: 35px;
    padding: 3px 10px;
    border-radius: var(--radius);
    outline-offset: -2px;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current] {
    background: var(--pressed);
    font-weight: 600;
  }
  .words {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    min-width: 0;
  }
  /* The name needs the room, and the link's own icon says the same. */
  .words :global(svg) {
    display: none;
  }
  .name {
    display: -webkit-box;
    overflow: hidden;
    line-height: 17px;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .count {
    color: var(--quiet);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  .urgent {
    padding-inline: 8px;
    border-radius: 10px;
    background: var(--caution-soft);
    color: var(--caution);
    font-weight: 500;
    line-height: 20px;
  }
  @media (width < 600px) {
    .words {
      position: absolute;
      display: block;
      width: 1px;
      white-space: nowrap;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
</style>
