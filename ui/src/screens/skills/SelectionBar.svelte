<!-- @component Stands in for a skill's page while several are picked. -->
<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import type { SkillRow } from '$/api';
  import Button from '$/components/Button.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import { announce, attempt } from '$/components/toast.svelte';
  import { t } from '$/text';
  import { actionsFor } from './actions';

  interface Props {
    skills: SkillRow[];
    project: string | null;
    onclear: () => void;
  }

  let { skills, project, onclear }: Props = $props();
  const title = $derived(t('ui-selected', { count: skills.length }));
  $effect(() => announce(title));
</script>

<EmptyState icon={Layers} level={1} {title}>
  {#each actionsFor(skills, project) as action (action.label)}
    <Button
      icon={action.icon}
      disabled={action.unavailable !== undefined}
      title={action.unavailable}
      onclick={() => attempt(action.run)}
    >
      {action.label}
    </Button>
  {/each}
  <Button kind="quiet" onclick={onclear}>{t('ui-clear-selection')}</Button>
</EmptyState>
