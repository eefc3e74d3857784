<!-- @component Any file of a skill, without leaving the prompt. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { query, type PromptSkill } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Select from '$/components/Select.svelte';
  import FileContent from '$/preview/FileContent.svelte';
  import { t } from '$/text';

  interface Props extends Asked {
    project: string;
    item: PromptSkill;
    name: string;
    line?: number;
  }

  let { project, item, name, line, close }: Props = $props();
  let file = $state.raw<{ name: string; line?: number }>(untrack(() => ({ name, line })));
  let plain = $derived(file.line !== undefined);
  const view = query('trust_file', () => ({ project, id: item.id, name: file.name }));
</script>

<Dialog wide title={item.skill.name} onclose={() => close()}>
  <div class="bar">
    <Select
      label={t('ui-trust-file')}
      value={file.name}
      choices={item.files.map(({ path }) => ({ value: path, label: path }))}
      onchange={(name) => (file = { name })}
    />
    {#if view.value?.kind === 'text' && view.value.rendered !== null}
      <Button kind="link" small onclick={() => (plain = !plain)}>
        {plain ? t('ui-file-formatted') : t('ui-file-plain')}
      </Button>
    {/if}
  </div>
  <FileContent {view} {...file} {plain} onfile={(name) => (file = { name })} />
</Dialog>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
</style>
