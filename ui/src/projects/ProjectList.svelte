<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import { icons } from '$/components/icons';
  import { attempt } from '$/components/toast.svelte';
  import { overview } from '$/shell/overview';
  import { route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
  import { offerToAddProject, openProject } from './actions';

  const open = $derived.by(() => {
    const now = route.current;
    return now.screen === 'skills' || now.screen === 'trust' ? now.project : undefined;
  });
</script>

<div role="group" aria-label={t('ui-projects')}>
  <p class="quiet" aria-hidden="true">{t('ui-projects')}</p>
  {#each overview.value?.projects ?? [] as project (project.id)}
    <SideBarLink
      icon={project.badge ? icons[project.badge.icon] : Folder}
      label={project.name}
      count={project.skills}
      badge={project.badge}
      current={project.id === open}
      onclick={() => openProject(project.id)}
    />
  {/each}
  <SideBarLink
    icon={FolderPlus}
    label={t('ui-add-project')}
    quiet
    onclick={() => attempt(offerToAddProject)}
  />
</div>

<style>
  div {
    display: flex;
    flex: 1 0 100px;
    flex-direction: column;
    gap: 2px;
    margin-top: 16px;
    overflow-y: auto;
  }
  p {
    padding: 2px 10px 5px;
    font-size: 12px;
    font-weight: 500;
  }
  @media (width < 600px) {
    div {
      flex-basis: auto;
      margin-top: 4px;
      padding-top: 6px;
      border-top: 1px solid var(--line);
    }
    p {
      display: none;
    }
  }
</style>
