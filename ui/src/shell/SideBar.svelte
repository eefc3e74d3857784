<!-- @component Its entries are the files in `side-bar/top/` and `side-bar/bottom/`. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import ProjectList from '$/projects/ProjectList.svelte';
  import { t } from '$/text';
  import { inOrder } from './parts';

  const top = inOrder(
    import.meta.glob<Component>('./side-bar/top/*.svelte', { eager: true, import: 'default' }),
  );
  const bottom = inOrder(
    import.meta.glob<Component>('./side-bar/bottom/*.svelte', { eager: true, import: 'default' }),
  );
</script>

<nav aria-label={t('ui-side-bar')}>
  {#each top as Entry (Entry)}<Entry />{/each}
  <ProjectList />
  {#each bottom as Entry (Entry)}<Entry />{/each}
</nav>

<style>
  nav {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 2px;
    width: 216px;
    padding: 16px 12px 14px;
    overflow-y: auto;
    border-inline-end: 1px solid var(--line);
    background: var(--panel);
    -webkit-user-select: none;
    user-select: none;

    @media (width < 1100px) {
      width: 188px;
      padding-inline: 8px;
    }
    @media (width < 600px) {
      width: 53px;
      padding-block: 8px;
    }
  }
</style>
