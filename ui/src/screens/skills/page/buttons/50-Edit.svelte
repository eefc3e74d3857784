<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { canEdit } from '$/author';
  import Button from '$/components/Button.svelte';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import type { PartProps } from '../parts';

  let { skill, project }: PartProps = $props();
</script>

{#if canEdit(skill)}
  <Button icon={Pencil} onclick={() => go({ screen: 'write', id: skill.id, project })}>
    {t('ui-edit')}
  </Button>
{/if}
