<!-- @component What can be done about one assistant's use of one skill. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Standing } from '$/api';
  import Button from '$/components/Button.svelte';
  import Menu from '$/components/Menu.svelte';
  import Switch from '$/components/Switch.svelte';
  import type { MenuItem } from '$/components/types';
  import { projectName, remove, share, switchOff, switchOn } from '$/manage/actions';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import type { PartProps } from './parts';

  let { standing, skill, project }: PartProps & { standing: Standing } = $props();

  const { status, assistant, rival } = $derived(standing);
  const meant = $derived({ ids: [skill.id], assistants: [assistant.id], project });
  const isOwn = $derived(skill.scope !== 'plugin' && skill.scope !== 'admin');
  const hasSwitch = $derived(!['unseen', 'skipped', 'untrusted', 'shadowed'].includes(status));
  const items = $derived.by(() => {
    const name = skill.scope === 'project' ? undefined : projectName(project);
    const found: MenuItem[] = [];
    if (name && hasSwitch && status === 'off') {
      found.push({
        label: t('ui-switch-on-here', { name }),
        icon: Play,
        run: () => switchOn(meant, true),
      });
    } else if (name && hasSwitch) {
      found.push({
        label: t('ui-switch-off-here', { name }),
        icon: Pause,
        run: () => switchOff(meant, true, 'never'),
      });
    }
    if (isOwn && status !== 'unseen') {
      found.push({
        label: t('ui-remove-for', { name: assistant.name }),
        icon: Trash,
        danger: true,
        run: () => remove(meant),
      });
    }
    return found;
  });
</script>

<span class="controls">
  {#if rival && skill.in_conflict && standing.badge.tone !== 'good'}
    <Button kind="link" onclick={() => go({ screen: 'conflicts', id: skill.id, project })}>
      {t('ui-compare')}
    </Button>
  {:else if rival && status === 'shadowed'}
    <Button kind="link" onclick={() => go({ screen: 'skills', id: rival, project })}>
      {t('ui-other-version')}
    </Button>
  {/if}
  {#if hasSwitch}
    <Switch
      checked={status !== 'off'}
      label={t('ui-on-for', { name: assistant.name })}
      onchange={(on) => (on ? switchOn(meant) : switchOff(meant))}
    />
  {:else if status === 'unseen' && isOwn}
    <Button
      kind="link"
      aria-label={t('ui-action-on', { action: t('ui-share'), name: assistant.name })}
      onclick={() => share(meant)}
    >
      {t('ui-share')}
    </Button>
  {/if}
  <Menu quiet small label={t('ui-more-for', { name: assistant.name })} {items} />
</span>

<style>
  .controls {
    display: flex;
    align-items: center;
    gap: 10px;
    margin-block: -4px;
    white-space: nowrap;
  }
</style>
