<script lang="ts" module>
  import { t } from '$/text';

  export const id = 'sent';
  export const label = () => t('ui-sent');

  /** Stays from one skill to the next. */
  let chosen = $state<string>();
</script>

<script lang="ts">
  import { query } from '$/api';
  import { inTokens } from '$/catalog/tokens';
  import Verbatim from '$/catalog/Verbatim.svelte';
  import Button from '$/components/Button.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Notice from '$/components/Notice.svelte';
  import Select from '$/components/Select.svelte';
  import { go } from '$/shell/route.svelte';
  import type { PartProps } from '../parts';

  let { skill, project }: PartProps = $props();

  const standard = $derived({ id: 'standard', name: t('ui-sent-standard') });
  const known = $derived(skill.assistants.map(({ assistant }) => assistant));
  const choices = $derived(
    known.some(({ id }) => id === standard.id) ? known : [...known, standard],
  );
  const assistant = $derived(
    choices.find(({ id }) => id === chosen) ??
      skill.assistants.find(({ status }) => status === 'offered')?.assistant ??
      choices[0] ??
      standard,
  );
  const sent = query('sent_html', () => ({ id: skill.id, assistant: assistant.id, project }));
</script>

<div class="sent">
  <div class="heading">
    <Select
      label={t('ui-assistant')}
      value={assistant.id}
      choices={choices.map(({ id, name }) => ({ value: id, label: name }))}
      onchange={(id) => (chosen = id)}
    />
    {#if sent.value?.entry}
      <Button kind="link" onclick={() => go({ screen: 'catalog', id: assistant.id, project })}>
        {t('ui-sent-whole-list')}
      </Button>
    {/if}
  </div>
  <Loaded query={sent}>
    {#snippet children({ entry, entry_tokens, activation, activation_tokens, estimated, notes })}
      {#if notes.length > 0}<Notice tone="quiet" message={notes.join(' ')} />{/if}
      {#if entry}
        <section aria-label={t('ui-sent-entry')}>
          <div class="heading">
            <h2>{t('ui-sent-entry')}</h2>
            <span class="quiet small">{inTokens(entry_tokens, estimated)}</span>
          </div>
          <p class="quiet small">{t('ui-sent-entry-text')}</p>
          <Verbatim html={entry} />
        </section>
      {/if}
      {#if activation}
        <section aria-label={t('ui-sent-activation')}>
          <div class="heading">
            <h2>{t('ui-sent-activation')}</h2>
            <span class="quiet small">{inTokens(activation_tokens, estimated)}</span>
          </div>
          <Verbatim html={activation} />
        </section>
      {/if}
    {/snippet}
  </Loaded>
</div>

<style>
  .sent,
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
  }
  section {
    gap: 6px;
  }
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 4px 12px;
  }
  h2 {
    font-size: 14px;
  }
  p {
    margin-top: -4px;
  }
</style>
