<!-- @component What can be done about one assistant's use of one skill. -->
<script lang="ts">
  import type { Standing } from '$/api';
  import Button from '$/components/Button.svelte';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import type { PartProps } from './parts';

  let { standing, project }: PartProps & { standing: Standing } = $props();
</script>

{#if standing.rival}
  {@const id = standing.rival}
  <Button kind="link" onclick={() => go({ screen: 'skills', id, project })}>
    {t('ui-other-version')}
  </Button>
{/if}
