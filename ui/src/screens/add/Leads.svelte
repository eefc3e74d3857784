<!-- @component Places to look, each with a button that opens it. -->
<script lang="ts">
  import type { Lead } from '$/api';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Row from '$/components/Row.svelte';
  import type { Icon } from '$/components/types';
  import { t } from '$/text';

  interface Props {
    leads: Pick<Lead, 'name' | 'about'>[];
    icon: Icon;
    onopen: (index: number) => unknown;
  }

  let { leads, icon, onopen }: Props = $props();
</script>

<Card list>
  {#each leads as { name, about }, index (index)}
    <Row {icon} title={name} hint={about}>
      {#snippet actions()}
        <Button
          small
          aria-label={t('ui-action-on', { action: t('ui-add-look'), name })}
          onclick={() => onopen(index)}
        >
          {t('ui-add-look')}
        </Button>
      {/snippet}
    </Row>
  {/each}
</Card>
