<!-- @component Any file of a skill, without leaving the prompt. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { query, type PromptSkill } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Notice from '$/components/Notice.svelte';
  import Select from '$/components/Select.svelte';
  import Preview from '$/preview/Preview.svelte';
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
  <Loaded query={view}>
    {#snippet children(content)}
      {#if content.kind === 'text'}
        <Preview
          html={plain ? content.source : (content.rendered ?? content.source)}
          line={file.line}
          onfile={(name) => (file = { name })}
        />
      {:else if content.kind === 'image'}
        <img src={content.url} alt={t('ui-picture', { name: file.name })} />
      {:else}
        <Notice tone="quiet" message={content.note} />
      {/if}
    {/snippet}
  </Loaded>
</Dialog>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
  img {
    max-width: 100%;
  }
</style>
