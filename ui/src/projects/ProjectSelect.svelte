<!-- @component Chooses the project in view, since assistants load other skills in each. -->
<script lang="ts">
  import Select from '$/components/Select.svelte';
  import { overview } from '$/shell/overview';
  import { t } from '$/text';

  let { project, onchange }: { project: string | null; onchange: (id: string | null) => void } =
    $props();
  const projects = $derived(overview.value?.projects ?? []);
  const name = $derived(projects.find(({ id }) => id === project)?.name);
</script>

{#if projects.length > 0}
  <Select
    label={t('ui-project')}
    value={project ?? ''}
    shown={name && t('ui-in-project', { name })}
    choices={[
      { value: '', label: t('ui-no-project') },
      ...projects.map(({ id, name }) => ({ value: id, label: name })),
    ]}
    onchange={(id) => onchange(id || null)}
  />
{/if}
