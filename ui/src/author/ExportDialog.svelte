<!-- @component Saves a copy for claude.ai, says how it differs, and how to upload it. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Download from '@lucide/svelte/icons/download';
  import Pencil from '@lucide/svelte/icons/pencil';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { call, describeFailure, pick, query } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Notice from '$/components/Notice.svelte';
  import { announce } from '$/components/toast.svelte';
  import { t } from '$/text';
  import Remarks from './Remarks.svelte';

  interface Props extends Asked {
    id: string;
    name: string;
    /** Missing for a skill that cannot be edited. */
    edit?: () => void;
  }

  let { id, name, edit, close }: Props = $props();
  const copy = query('try_export', () => ({ id }));
  const refused = $derived(!!copy.value?.refusals.length);
  let saved = $state<string>();
  let failure = $state<ReturnType<typeof describeFailure>>();
  let busy = $state(false);

  async function save(name: string) {
    [busy, failure] = [true, undefined];
    try {
      const ticket = await pick({ kind: 'save', title: t('ui-export-pick'), name: `${name}.zip` });
      if (ticket === null) return;
      saved = await call('export', { id, ticket });
      announce(t('ui-export-saved', { path: saved }));
    } catch (error) {
      failure = describeFailure(error);
    } finally {
      busy = false;
    }
  }
</script>

<Dialog
  title={t('ui-export-title', { name })}
  description={t('ui-export-lead')}
  onclose={() => close()}
>
  {#if saved}<Notice tone="good" message={t('ui-export-saved', { path: saved })} />{/if}
  {#if failure}
    <Notice tone="bad" role="alert" message={failure.message} detail={failure.detail} />
  {/if}
  <Loaded query={copy}>
    {#snippet children({ changes, warnings, refusals })}
      {#if refused}
        <Remarks title={t('ui-export-refusals')} remarks={refusals} icon={CircleAlert} tone="bad" />
      {:else}
        <Card filled>
          <h3>{t('ui-export-steps')}</h3>
          <ol>
            <li>{t('ui-export-step-save')}</li>
            <li>{t('ui-export-step-open')}</li>
            <li>{t('ui-export-step-upload')}</li>
          </ol>
        </Card>
        <Remarks title={t('ui-export-changes')} remarks={changes} icon={Wrench} tone="quiet" />
        <Remarks
          title={t('ui-export-warnings')}
          remarks={warnings}
          icon={TriangleAlert}
          tone="caution"
        />
      {/if}
    {/snippet}
  </Loaded>
  {#snippet actions()}
    {#if !saved}<Button onclick={() => close()}>{t('ui-plan-cancel')}</Button>{/if}
    {#if refused && edit}
      <Button kind="primary" icon={Pencil} onclick={() => (edit(), close())}>{t('ui-edit')}</Button>
    {:else if copy.value && !refused}
      {@const { name } = copy.value}
      <!-- One button, so that the focus stays on it once the file is saved. -->
      <Button
        kind="primary"
        icon={saved ? undefined : Download}
        {busy}
        onclick={() => (saved ? close() : save(name))}
      >
        {saved ? t('ui-export-done') : t('ui-export-save')}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  ol {
    padding-inline-start: 20px;
    list-style: decimal;
  }
  li {
    margin-top: 4px;
  }
</style>
