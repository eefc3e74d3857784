<script lang="ts">
  import type { AppSettings } from '$/api';
  import Radio from '$/components/Radio.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { setPreferences } from '$/shell/settings';
  import { t } from '$/text';

  let { settings }: { settings: AppSettings } = $props();
  const choices = $derived([{ id: '', name: t('ui-language-system') }, ...settings.languages]);
</script>

<Section
  title={t('ui-language')}
  hint={settings.language === 'en' ? undefined : t('ui-language-translated')}
>
  <fieldset aria-label={t('ui-language')}>
    {#each choices as { id, name } (id)}
      <span lang={id || undefined}>
        <Radio
          name="language"
          value={id}
          label={name}
          group={settings.preferences.language ?? ''}
          onchange={(id) => attempt(() => setPreferences({ language: id || null }))}
        />
      </span>
    {/each}
  </fieldset>
</Section>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 24px;
  }
</style>
