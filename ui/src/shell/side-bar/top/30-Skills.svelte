<script lang="ts">
  import Library from '@lucide/svelte/icons/library';
  import { overview } from '$/shell/overview';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
</script>

<SideBarLink
  icon={Library}
  label={t('ui-skills')}
  count={overview.value?.skills}
  current={route.current.screen === 'skills' && !route.current.project}
  onclick={() => go({ screen: 'skills' })}
/>
