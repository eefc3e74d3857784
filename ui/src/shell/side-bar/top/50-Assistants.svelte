<script lang="ts">
  import Bot from '@lucide/svelte/icons/bot';
  import { overview } from '$/shell/overview';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';
</script>

<SideBarLink
  icon={Bot}
  label={t('ui-assistants')}
  count={overview.value?.assistants.length}
  current={['assistants', 'catalog'].includes(route.current.screen)}
  onclick={() => go({ screen: 'assistants' })}
/>
