<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Button from '$/components/Button.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { forgetProject, offerToAddProject } from '$/projects/actions';
  import { overview } from '$/shell/overview';
  import { t } from '$/text';
  import Places from '../Places.svelte';
</script>

<Section title={t('ui-projects')} hint={t('ui-project-meaning')}>
  {#snippet actions()}
    <Button small icon={Plus} onclick={() => attempt(offerToAddProject)}>
      {t('ui-add-project')}
    </Button>
  {/snippet}
  <Places
    places={overview.value?.projects ?? []}
    none={t('ui-no-projects')}
    forget={forgetProject}
  />
</Section>
