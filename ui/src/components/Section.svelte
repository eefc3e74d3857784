<!-- @component A titled part of a page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    hint?: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, hint, actions, children }: Props = $props();
</script>

<section>
  <div class="heading">
    <div class="grow">
      <h2>{title}</h2>
      {#if hint}<p class="quiet">{hint}</p>{/if}
    </div>
    {@render actions?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .heading {
    display: flex;
    align-items: end;
    gap: 12px;
  }
  p {
    font-size: 13px;
  }
</style>
