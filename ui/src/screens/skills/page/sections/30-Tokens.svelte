<script lang="ts" module>
  import type { Tokens } from '$/api';

  let family = $state<keyof Tokens>('claude');
</script>

<script lang="ts">
  import { describeFailure, query } from '$/api';
  import Hint from '$/components/Hint.svelte';
  import Notice from '$/components/Notice.svelte';
  import Select from '$/components/Select.svelte';
  import { formatEstimate, formatNumber, t } from '$/text';
  import type { PartProps } from '../parts';

  let { skill }: PartProps = $props();
  const tokens = query('skill_tokens', () => ({ id: skill.id }));

  /** The most that the Agent Skills format advises for instructions. */
  const ADVISED = 5000;
  const levels = [
    ['catalog', 'ui-tokens-always'],
    ['body', 'ui-tokens-used'],
    ['resources', 'ui-tokens-files'],
  ] as const;
</script>

<section aria-label={t('ui-tokens-title')}>
  <div class="heading quiet small">
    <span class="one-line">{t('ui-tokens-title')}</span>
    <Hint label={t('ui-tokens-hint')}>
      <p>{t('ui-tokens-meaning')}</p>
      <p>{t('ui-tokens-levels')}</p>
    </Hint>
    <span class="grow"></span>
    <Select
      quiet
      label={t('ui-tokens-family')}
      bind:value={family}
      choices={[
        { value: 'claude', label: t('ui-tokens-claude') },
        { value: 'gemini', label: t('ui-tokens-gemini') },
        { value: 'openai', label: t('ui-tokens-openai') },
      ]}
    />
  </div>
  {#if tokens.error !== undefined}
    {@const { message, detail } = describeFailure(tokens.error)}
    <Notice tone="caution" {message} {detail} />
  {:else}
    <dl>
      {#each levels as [level, message] (level)}
        {@const count = tokens.value?.[family][level]}
        <div>
          <dt class="quiet small">{t(message)}</dt>
          <dd>
            {#if count === undefined}
              <span class="quiet">{t('ui-tokens-counting')}</span>
            {:else if count === 0}
              <span class="quiet">{t('ui-tokens-none')}</span>
            {:else}
              <strong>
                {family === 'openai' ? formatNumber(count) : `≈ ${formatEstimate(count)}`}
              </strong>
              {t('ui-tokens-unit', { count })}
              {#if level === 'body'}
                <span class="quiet small">
                  · {count > ADVISED ? t('ui-tokens-heavy') : t('ui-tokens-light')}
                </span>
              {/if}
            {/if}
          </dd>
        </div>
      {/each}
    </dl>
  {/if}
</section>

<style>
  .heading {
    display: flex;
    align-items: center;
    margin-block: -2px 2px;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 12px;
  }
  dl > div {
    flex: 1 1 0;
    padding: 10px 14px;
    border-radius: 10px;
    background: var(--panel);
    white-space: nowrap;
  }
  dd {
    height: 25px;
    line-height: 25px;
  }
  strong {
    font-size: 17px;
  }
  @media (width < 740px), (840px <= width < 1160px) {
    dl {
      column-gap: 6px;
    }
    dl > div {
      flex-basis: auto;
      padding: 8px 10px 6px;
    }
    dd {
      font-size: var(--small);
    }
    strong {
      font-size: 14px;
    }
  }
</style>
