<script lang="ts">
  import Menu from '$/components/Menu.svelte';
  import { t } from '$/text';
  import { actionsFor } from '../../actions';
  import type { PartProps } from '../parts';

  let { row, project }: PartProps = $props();
</script>

<Menu label={t('ui-more-actions')} items={actionsFor([row], project)} />
