<!-- @component The three questions, or the whole file in one editor. -->
<script lang="ts">
  import type { Trial, Writing } from '$/api';
  import Field from '$/author/Field.svelte';
  import TextField from '$/components/TextField.svelte';
  import { t } from '$/text';
  import MarkdownEditor from './MarkdownEditor.svelte';

  interface Props {
    writing: Writing;
    trial: Trial | undefined;
    /** The person tried to save, so an answer that is still empty is pointed out too. */
    insisted: boolean;
  }

  let { writing = $bindable(), trial, insisted }: Props = $props();
  const listedAs = $derived(trial?.result.answers?.name);
</script>

<div>
  {#if writing.answers}
    <TextField
      label={t('ui-write-name')}
      placeholder={t('ui-write-name-example')}
      hint={listedAs && listedAs !== writing.answers.name
        ? t('ui-write-listed-as', { name: listedAs })
        : t('ui-write-name-hint')}
      problem={(insisted && trial?.name_problem) || undefined}
      bind:value={writing.answers.name}
    />
    <Field
      label={t('ui-write-description')}
      hint={t('ui-write-description-hint')}
      placeholder={t('ui-write-description-example')}
      problem={insisted || trial?.result.answers?.description ? trial?.description_problem : null}
      bind:value={writing.answers.description}
    />
    <MarkdownEditor
      label={t('ui-write-body')}
      hint={t('ui-write-body-hint')}
      placeholder={t('ui-write-body-example')}
      bind:value={writing.answers.body}
    />
  {:else}
    <MarkdownEditor
      plain
      label={t('ui-write-file')}
      hint={t('ui-write-file-hint')}
      bind:value={writing.text}
    />
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
  }
</style>
