<!-- @component Folders that Skillporch looks at, and the way to make it stop. -->
<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import { showFolder, type Place } from '$/api';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Row from '$/components/Row.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { t } from '$/text';

  interface Props {
    places: Place[];
    /** What to say when there are none. */
    none: string;
    forget: (place: Place) => unknown;
  }

  let { places, none, forget }: Props = $props();
</script>

<Card list>
  {#each places as place (place.id)}
    <Row icon={Folder} title={place.name} hint={place.path}>
      {#snippet actions()}
        <Button
          small
          kind="quiet"
          aria-label={t('ui-action-on', { action: t('ui-show-folder'), name: place.name })}
          onclick={() => attempt(() => showFolder(place.id))}
        >
          {t('ui-show-folder')}
        </Button>
        <Button
          small
          aria-label={t('ui-action-on', { action: t('ui-forget'), name: place.name })}
          onclick={() => attempt(() => forget(place))}
        >
          {t('ui-forget')}
        </Button>
      {/snippet}
    </Row>
  {:else}
    <li class="quiet">{none}</li>
  {/each}
</Card>
