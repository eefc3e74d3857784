<!-- @component Something to know or to fix: what happened, and the next step as a button. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import Details from './Details.svelte';
  import type { Tone } from './types';

  interface Props {
    tone: Tone;
    message: string;
    detail?: string | null;
    role?: 'alert' | 'status';
    actions?: Snippet;
  }

  let { tone, message, detail, role, actions }: Props = $props();
  const icons = { good: CircleCheck, caution: TriangleAlert, bad: CircleAlert, quiet: Info };
  const Glyph = $derived(icons[tone]);
</script>

<div class="notice" {role} style:color="var(--{tone})" style:background="var(--{tone}-soft)">
  <Glyph />
  <div class="words">
    <p>{message}</p>
    {#if detail}<Details text={detail} />{/if}
  </div>
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 4px 9px;
    padding: 5px 8px 5px 14px;
    border-radius: 10px;
    font-size: 13px;
  }
  .notice > :global(svg) {
    margin-top: 7px;
  }
  .words {
    flex: 1 1 160px;
    min-width: 0;
    padding-block: 6px 5px;
  }
</style>
