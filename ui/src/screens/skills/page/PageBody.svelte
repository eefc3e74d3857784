<script lang="ts">
  import Tabs from '$/components/Tabs.svelte';
  import { t } from '$/text';
  import Heading from './Heading.svelte';
  import { buttons, sections, tabs, type OpenFile, type PartProps } from './parts';

  let { skill, row, project }: Pick<PartProps, 'skill' | 'row' | 'project'> = $props();

  let tab = $state(tabs[0]?.id ?? '');
  let file = $state.raw<OpenFile>();

  function showFile(next?: OpenFile) {
    [tab, file] = ['files', next];
  }

  const part: PartProps = $derived({ skill, row, project, file, showFile });
</script>

<article>
  <Heading {skill}>
    {#each buttons as Button (Button)}<Button {...part} />{/each}
  </Heading>
  {#each sections as Section (Section)}<Section {...part} />{/each}
  <div>
    <Tabs
      label={t('ui-about-skill')}
      tabs={tabs.map(({ id, label }) => ({ value: id, label: label(skill) }))}
      bind:value={tab}
    >
      {#snippet children(chosen)}
        {@const Tab = tabs.find(({ id }) => id === chosen)?.default}
        <Tab {...part} />
      {/snippet}
    </Tabs>
  </div>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    max-width: 1000px;
    padding: 24px var(--gutter) 40px;
  }
</style>
