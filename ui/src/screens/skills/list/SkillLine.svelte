<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Hit, SkillRow } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import { t } from '$/text';
  import { scopeName } from '../scopes';
  import Marked from '../search/Marked.svelte';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    skill: SkillRow;
    /** Why a search found it. */
    hit?: Hit;
    picked: boolean;
    current: boolean;
  }

  let { skill, hit, picked, current, ...rest }: Props = $props();
</script>

<div {...rest} role="option" aria-selected={picked} class="line" class:current>
  <div class="top">
    <strong class="one-line" dir="auto" title={skill.name}>
      {#if hit}<Marked pieces={hit.title} />{:else}{skill.name}{/if}
    </strong>
    {#if skill.badge}<Badge {...skill.badge} />{/if}
  </div>
  <p class="quiet" dir="auto">
    {#if hit?.passage.length}
      <Marked pieces={hit.passage} />
    {:else}
      {skill.description?.slice(0, 300) ?? t('ui-no-description')}
    {/if}
  </p>
  {#if hit?.file}
    <div class="source quiet one-line">
      {hit.file === 'SKILL.md'
        ? t('ui-search-in-instructions')
        : t('ui-search-in-file', { name: hit.file })}
    </div>
  {/if}
  <span class="visually-hidden">{scopeName(skill.scope)}</span>
</div>

<style>
  .line {
    position: relative;
    padding: 11px 16px;
    border-bottom: 1px solid var(--line);
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  .line:hover {
    background: var(--panel);
  }
  .line[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  :global([role='listbox']:focus-visible) .current {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .top {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    line-height: 20px;
  }
  .source {
    margin-top: 2px;
    font-size: 12px;
    font-style: italic;
    line-height: 16px;
  }
  p {
    display: -webkit-box;
    margin-top: 3px;
    overflow: hidden;
    font-size: 13px;
    line-height: 18px;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
