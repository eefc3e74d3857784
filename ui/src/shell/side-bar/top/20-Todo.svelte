<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { overview } from '$/shell/overview';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
</script>

<SideBarLink
  icon={Bell}
  label={t('ui-todo')}
  count={overview.value?.tasks.length}
  urgent
  current={route.current.screen === 'todo'}
  onclick={() => go({ screen: 'todo' })}
/>
