<!-- @component A list beside a page. A narrow window shows one of them at a time. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { tick, type Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import Button from '$/components/Button.svelte';
  import { t } from '$/text';

  interface Props {
    /** A narrow window shows the page. */
    opened: boolean;
    /** There is a page, and so a main heading. */
    filled: boolean;
    onback: () => void;
    side: Snippet;
    children: Snippet;
  }

  let { opened, filled, onback, side, children }: Props = $props();
  const narrow = new MediaQuery('max-width: 839px');
  const showsPage = $derived(!narrow.current || opened);
  let page = $state<HTMLElement>();

  export async function focusPage() {
    await tick();
    page?.focus();
  }
</script>

<div class="panes" class:narrow={narrow.current}>
  {#if !showsPage || !filled}<h1 class="visually-hidden">{t('ui-skills')}</h1>{/if}
  <div class="side" hidden={narrow.current && opened}>{@render side()}</div>
  {#if showsPage}
    <div class="page" tabindex="-1" bind:this={page}>
      {#if narrow.current}
        <div class="back">
          <Button kind="link" icon={ArrowLeft} onclick={onback}>{t('ui-back-to-skills')}</Button>
        </div>
      {/if}
      <div class="content">{@render children()}</div>
    </div>
  {/if}
</div>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(282px, 33.5%, 380px) minmax(0, 1fr);
    height: 100%;
  }
  .narrow {
    grid-template-columns: minmax(0, 1fr);
  }
  .side:not([hidden]),
  .page {
    display: flex;
    flex-direction: column;
  }
  :not(.narrow) > .side {
    border-inline-end: 1px solid var(--line);
  }
  .back {
    padding: 6px var(--gutter);
    border-bottom: 1px solid var(--line);
  }
  .content {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }
</style>
