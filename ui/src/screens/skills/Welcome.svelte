<!-- @component The first start, with no skill anywhere. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Library from '@lucide/svelte/icons/library';
  import Plus from '@lucide/svelte/icons/plus';
  import Button from '$/components/Button.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { addFolder, offerToAddProject } from '$/projects/actions';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
</script>

<div>
  <EmptyState
    icon={Library}
    tone="good"
    level={1}
    title={t('ui-welcome')}
    text={t('ui-welcome-text')}
  >
    <Button kind="primary" icon={Plus} onclick={() => go({ screen: 'add' })}>
      {t('ui-add-first')}
    </Button>
    <Button icon={FolderOpen} onclick={() => attempt(addFolder)}>
      {t('ui-welcome-folder')}
    </Button>
    <Button icon={FolderPlus} onclick={() => attempt(offerToAddProject)}>
      {t('ui-add-project')}
    </Button>
  </EmptyState>
</div>

<style>
  div {
    height: 100%;
    overflow-y: auto;
  }
</style>
