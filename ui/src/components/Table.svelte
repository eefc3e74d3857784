<!-- @component A table in a card. Its children are `<tr>`s that start with `<th scope="row">`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    columns?: string[];
    children: Snippet;
  }

  let { label, columns, children }: Props = $props();
</script>

<div>
  <table aria-label={label}>
    {#if columns}
      <thead class="quiet small">
        <tr>
          {#each columns as column, index (index)}
            {#if column}<th scope="col">{column}</th>{:else}<td></td>{/if}
          {/each}
        </tr>
      </thead>
    {/if}
    <tbody>{@render children()}</tbody>
  </table>
</div>

<style>
  div {
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  thead {
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  thead th {
    font-weight: 400;
  }
  table :global(:is(th, td)) {
    height: 38px;
    padding: 6px 14px;
    text-align: start;
  }
  tbody :global(th) {
    width: 1%;
    font-weight: 500;
    white-space: nowrap;
  }
  tbody :global(tr + tr) {
    border-top: 1px solid var(--line);
  }
</style>
