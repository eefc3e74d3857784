<script lang="ts">
  import type { Snippet } from 'svelte';
  import { showFolder, type SkillPage } from '$/api';
  import Button from '$/components/Button.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { t } from '$/text';

  let { skill, children }: { skill: SkillPage; children: Snippet } = $props();

  /** A description may run to a thousand characters, which would push all else out of sight. */
  const LONG = 240;
  let whole = $state(false);
  const long = $derived((skill.description?.length ?? 0) > LONG);
</script>

<header>
  <div class="top">
    <h1 class="grow"><bdi>{skill.name}</bdi></h1>
    {@render children()}
  </div>
  {#if skill.description}
    <p dir="auto" class:shortened={long && !whole}>{skill.description}</p>
  {/if}
  <p class="place quiet small">
    <span>{skill.place}</span>
    <span aria-hidden="true">·</span>
    <Button kind="link" onclick={() => attempt(() => showFolder(skill.id))}>
      {t('ui-show-folder')}
    </Button>
    {#if long}
      <span aria-hidden="true">·</span>
      <Button kind="link" aria-expanded={whole} onclick={() => (whole = !whole)}>
        {t('ui-whole-description')}
      </Button>
    {/if}
  </p>
</header>

<style>
  .top {
    display: flex;
    align-items: start;
    gap: 8px;
    margin-bottom: 6px;
  }
  h1 {
    padding-top: 4px;
  }
  .shortened {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .place {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 5px;
    overflow-wrap: anywhere;
  }
</style>
