<!-- @component Where the skill came from, and whether there is something newer. -->
<script lang="ts">
  import { call, query } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import Notice from '$/components/Notice.svelte';
  import { announce, attempt } from '$/components/toast.svelte';
  import { hasNews, seeUpdate, versionActions } from '$/sources/actions';
  import { errands } from '$/sources/errand.svelte';
  import Progress from '$/sources/Progress.svelte';
  import { t } from '$/text';
  import type { PartProps } from '../parts';

  let { skill }: PartProps = $props();
  const source = query('skill_source', () => ({ id: skill.id }));
  const errand = errands();

  async function check() {
    const id = skill.id;
    await errand.run((errand) => call('check_updates', { errand, id, download: false }));
    await source.refresh();
    announce(source.value?.status.message ?? '');
  }
</script>

{#if source.value && !source.stale}
  {@const { status, badge, origin } = source.value}
  <div class="source">
    <p class="line quiet small">
      <span class="origin"><bdi>{origin}</bdi></span>
      {#if status.state === 'current' || status.state === 'pinned'}<Badge {...badge} />{/if}
      {#if status.state !== 'pinned' && !hasNews(source.value)}
        <Button kind="link" onclick={() => attempt(check)}>{t('ui-updates-check')}</Button>
      {/if}
      {#each versionActions(source.value) as { label, run }, index (index)}
        <Button kind="link" onclick={() => attempt(run)}>{label}</Button>
      {/each}
    </p>
    <Progress {errand} />
    {#if hasNews(source.value)}
      <Notice tone={badge.tone} message={status.message}>
        {#snippet actions()}
          <Button small onclick={() => seeUpdate(skill.id)}>{t('ui-update-see')}</Button>
        {/snippet}
      </Notice>
    {:else if status.state === 'vanished' || status.state === 'failed'}
      <Notice tone="caution" message={status.message} />
    {/if}
  </div>
{/if}

<style>
  .source {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 12px;
  }
  .origin {
    overflow-wrap: anywhere;
  }
</style>
