<script lang="ts">
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import { go, route } from '$/shell/route.svelte';
  import SideBarLink from '$/shell/SideBarLink.svelte';
  import { t } from '$/text';

  const here = $derived(route.current);
</script>

<SideBarLink
  icon={SquarePen}
  label={t('ui-new-skill')}
  current={here.screen === 'write' && !here.id}
  onclick={() => go({ screen: 'write', project: here.screen === 'skills' ? here.project : null })}
/>
