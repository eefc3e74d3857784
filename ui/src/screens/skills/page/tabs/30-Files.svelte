<script lang="ts" module>
  import type { SkillPage } from '$/api';
  import { t } from '$/text';

  export const id = 'files';
  export const label = (skill: SkillPage) => t('ui-files', { count: skill.files.length });
</script>

<script lang="ts">
  import FileList from '../FileList.svelte';
  import FileViewer from '../FileViewer.svelte';
  import type { PartProps } from '../parts';

  let { skill, file, showFile }: PartProps = $props();
  let last = $state<string>();
  $effect(() => {
    if (file) last = file.name;
  });
</script>

{#if file}
  {#key file}<FileViewer id={skill.id} {file} {showFile} />{/key}
{:else}
  <FileList files={skill.files} {last} onopen={(name) => showFile({ name })} />
{/if}
