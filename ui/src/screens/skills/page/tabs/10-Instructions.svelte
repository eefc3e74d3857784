<script lang="ts" module>
  import { t } from '$/text';

  export const id = 'instructions';
  export const label = () => t('ui-instructions');
</script>

<script lang="ts">
  import Details from '$/components/Details.svelte';
  import Preview from '$/preview/Preview.svelte';
  import type { PartProps } from '../parts';

  let { skill, showFile }: PartProps = $props();
</script>

{#if skill.html.trim()}
  <Preview html={skill.html} onfile={(name) => showFile({ name })} />
{:else}
  <p class="quiet">{t('ui-no-instructions')}</p>
{/if}
<div class="details">
  <Details>
    <dl class="small">
      <dt class="quiet">{t('ui-location')}</dt>
      {#each skill.paths as path (path)}<dd><code>{path}</code></dd>{/each}
      {#each skill.fields as [name, value], index (index)}
        <dt class="quiet">{name}</dt>
        <dd dir="auto">{value}</dd>
      {/each}
    </dl>
  </Details>
</div>

<style>
  .details {
    margin-top: 20px;
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    gap: 4px 16px;
    overflow-wrap: anywhere;
  }
  dd {
    grid-column: 2;
    white-space: pre-wrap;
  }
</style>
