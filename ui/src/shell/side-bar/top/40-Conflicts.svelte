<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { overview } from '$/shell/overview';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
</script>

<SideBarLink
  icon={Copy}
  label={t('ui-conflicts')}
  count={overview.value?.conflicts || undefined}
  current={route.current.screen === 'conflicts'}
  onclick={() => go({ screen: 'conflicts' })}
/>
