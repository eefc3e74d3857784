<!-- @component The skill as it would be if saved now: its problems, its size and its page. -->
<script lang="ts">
  import { describeFailure, type Query, type Trial } from '$/api';
  import Notice from '$/components/Notice.svelte';
  import Preview from '$/preview/Preview.svelte';
  import { formatEstimate, t } from '$/text';

  let { trial }: { trial: Query<Trial> } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section tabindex="0" aria-label={t('ui-write-preview')}>
  <div>
    <h2>{t('ui-write-preview')}</h2>
    {#if trial.value?.result.text}
      {@const { catalog, body } = trial.value.tokens.claude}
      <p class="quiet small">
        {t('ui-write-tokens', { catalog: formatEstimate(catalog), body: formatEstimate(body) })}
      </p>
    {/if}
  </div>
  {#if trial.error !== undefined}
    {@const { message, detail } = describeFailure(trial.error)}
    <Notice tone="bad" role="alert" {message} {detail} />
  {:else if trial.value}
    {#each trial.value.problems as problem, index (index)}
      <Notice tone="caution" message={problem.message} />
    {/each}
    {#if trial.value.html.trim()}
      <Preview html={trial.value.html} />
    {:else}
      <p class="quiet">{t('ui-write-preview-empty')}</p>
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    min-height: 160px;
    padding: 14px 18px 18px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);

    @media (width >= 860px) {
      position: sticky;
      top: 16px;
      height: calc(100vh - 176px);
      overflow-y: auto;
    }
  }
  section > div:first-child {
    padding-bottom: 10px;
    border-bottom: 1px solid var(--line);
  }
</style>
