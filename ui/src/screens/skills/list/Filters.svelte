<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import Button from '$/components/Button.svelte';
  import Select from '$/components/Select.svelte';
  import TextField from '$/components/TextField.svelte';
  import ProjectSelect from '$/projects/ProjectSelect.svelte';
  import { overview } from '$/shell/overview';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';

  interface Props {
    typed: string;
    /** Empty for all of them. */
    assistant: string;
    project: string | null;
    onfocus: () => void;
    /** The keyboard moves on to the list. */
    onleave: () => void;
  }

  let { typed = $bindable(), assistant = $bindable(), project, onfocus, onleave }: Props = $props();
  let input = $state<HTMLInputElement>();
  const assistants = $derived(overview.value?.assistants ?? []);

  function press(event: KeyboardEvent) {
    if (event.isComposing) return;
    if (event.key === 'Escape') typed = '';
    else if (event.key === 'ArrowDown' || event.key === 'Enter') onleave();
    else return;
    event.preventDefault();
  }

  function clear() {
    typed = '';
    input?.focus();
  }
</script>

<div class="filters" role="search">
  <TextField
    role="searchbox"
    icon={Search}
    label={t('ui-search')}
    placeholder={t('ui-search-placeholder')}
    hideLabel
    bind:value={typed}
    bind:input
    {onfocus}
    onkeydown={press}
  >
    {#snippet end()}
      {#if typed}<Button kind="quiet" small icon={X} label={t('ui-clear')} onclick={clear} />{/if}
    {/snippet}
  </TextField>
  <div class="choices">
    <ProjectSelect {project} onchange={(project) => go({ screen: 'skills', project, assistant })} />
    {#if assistants.length > 0}
      <Select
        label={t('ui-assistant')}
        bind:value={assistant}
        choices={[
          { value: '', label: t('ui-all-assistants') },
          ...assistants.map(({ id, name }) => ({ value: id, label: name })),
        ]}
      />
    {/if}
  </div>
</div>

<style>
  .filters {
    display: flex;
    flex-direction: column;
    gap: 10px;
    padding: 16px 16px 8px;

    @media (width < 1100px) {
      padding-inline: 10px;
    }
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
