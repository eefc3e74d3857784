<script lang="ts">
  import { showFolder, type AssistantFolder } from '$/api';
  import Button from '$/components/Button.svelte';
  import Details from '$/components/Details.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { scopeName } from '$/screens/skills/scopes';
  import { t } from '$/text';

  let { folders }: { folders: AssistantFolder[] } = $props();
</script>

<Details summary={t('ui-folders-read', { count: folders.length })}>
  <ul class="small">
    {#each folders as folder, index (index)}
      <li>
        <span class="quiet">{scopeName(folder.scope)}</span>
        <code>{folder.path}</code>
        {#if folder.exists}
          <span class="quiet">{t('ui-skill-count', { count: folder.skills })}</span>
          <Button
            kind="link"
            aria-label={t('ui-action-on', { action: t('ui-show-folder'), name: folder.path })}
            onclick={() => attempt(() => showFolder(folder.id))}
          >
            {t('ui-show-folder')}
          </Button>
        {:else}
          <span class="quiet">{t('ui-folder-absent')}</span>
        {/if}
      </li>
    {/each}
  </ul>
</Details>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 14px;
    min-height: 33px;
    padding-block: 4px;
    border-top: 1px solid var(--line);
  }
  li > :first-child {
    width: 150px;
  }
  code {
    flex: 1 1 160px;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
</style>
