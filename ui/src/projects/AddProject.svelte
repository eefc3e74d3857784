<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { pick, query } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Row from '$/components/Row.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { takeDrops } from '$/shell/drop.svelte';
  import { t } from '$/text';
  import { addProjects } from './actions';

  let { close }: Asked = $props();
  const suggested = query('suggested_projects', () => ({}));

  async function add(tickets: string[]) {
    await addProjects(tickets);
    close();
  }

  async function choose() {
    const ticket = await pick({ kind: 'folder', title: t('ui-pick-project') });
    if (ticket !== null) await add([ticket]);
  }

  takeDrops({ label: () => t('ui-drop-project'), take: add });
</script>

<Dialog title={t('ui-add-project')} description={t('ui-project-meaning')} onclose={() => close()}>
  <div class="choose">
    <Button kind="primary" icon={FolderOpen} onclick={() => attempt(choose)}>
      {t('ui-choose-folder')}
    </Button>
    <p class="quiet small">{t('ui-or-drop')}</p>
  </div>
  {#if suggested.value?.length}
    <Section title={t('ui-suggested-projects')}>
      <Card list>
        {#each suggested.value as { id, name, path } (id)}
          <Row icon={Folder} title={name} hint={path}>
            {#snippet actions()}
              <Button
                small
                aria-label={t('ui-add-named', { name })}
                onclick={() => attempt(() => add([id]))}
              >
                {t('ui-add')}
              </Button>
            {/snippet}
          </Row>
        {/each}
      </Card>
    </Section>
  {/if}
</Dialog>

<style>
  .choose {
    display: grid;
    justify-items: center;
    gap: 8px;
    padding: 24px 16px 20px;
    border: 1px dashed var(--control);
    border-radius: var(--radius-large);
  }
</style>
