<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
</script>

<SideBarLink
  icon={RefreshCw}
  label={t('ui-updates')}
  current={route.current.screen === 'updates'}
  onclick={() => go({ screen: 'updates' })}
/>
