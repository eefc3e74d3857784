<!-- @component A status: an icon and a word, so that colour is never the only sign. -->
<script lang="ts">
  import type { Badge } from '$/api';
  import { icons } from './icons';

  let { tone, icon, word }: Badge = $props();
  const Glyph = $derived(icons[icon]);
</script>

<span class="badge" style:color="var(--{tone})" style:background="var(--{tone}-soft)">
  <Glyph />{word}
</span>

<style>
  .badge {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 4px;
    padding: 0 8px 0 7px;
    border-radius: 10px;
    font-size: 12px;
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
  }
  .badge :global(svg) {
    width: 12px;
    height: 12px;
    stroke-width: 8.5%;
  }
</style>
