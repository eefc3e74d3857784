<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
</script>

<SideBarLink
  icon={Settings}
  label={t('ui-settings')}
  current={route.current.screen === 'settings'}
  onclick={() => go({ screen: 'settings' })}
/>
