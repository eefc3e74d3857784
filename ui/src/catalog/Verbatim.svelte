<!-- @component A text exactly as a model gets it. `html` comes from the engine. -->
<script lang="ts">
  import Preview from '$/preview/Preview.svelte';

  let { html }: { html: string } = $props();
</script>

<div><Preview {html} /></div>

<style>
  /* It is no file, so its lines have no numbers. */
  div :global(.preview [data-line]) {
    padding-inline: 14px;
  }
  div :global(.preview [data-line]::before) {
    content: none;
  }
  div :global(.preview pre) {
    margin: 0;
  }
</style>
