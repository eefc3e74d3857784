<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
</script>

<SideBarLink
  icon={History}
  label={t('ui-history')}
  current={route.current.screen === 'history'}
  onclick={() => go({ screen: 'history' })}
/>
