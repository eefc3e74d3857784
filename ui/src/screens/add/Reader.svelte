<!-- @component A skill in full, before it is added. Its answer is whether to choose it. -->
<script lang="ts">
  import { query, type OfferRow } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Tabs from '$/components/Tabs.svelte';
  import Preview from '$/preview/Preview.svelte';
  import Review from '$/review/Review.svelte';
  import FileList from '$/screens/skills/page/FileList.svelte';
  import { t } from '$/text';
  import OfferedFile from './OfferedFile.svelte';

  interface Props extends Asked<true> {
    download: number;
    row: OfferRow;
    chosen: boolean;
  }

  let { download, row, chosen, close }: Props = $props();
  const page = query('offered_page', () => ({ download, number: row.number }));
  let tab = $state('instructions');
  let file = $state.raw<{ name: string; line?: number }>();
  let last = $state<string>();

  function show(name: string, line?: number) {
    [tab, file, last] = ['files', { name, line }, name];
  }
</script>

<Dialog wide title={row.name} description={row.description ?? undefined} onclose={() => close()}>
  <Loaded query={page}>
    {#snippet children({ review, html, files })}
      <Card><Review {review} onopen={show} /></Card>
      <div>
        <Tabs
          label={t('ui-about-skill')}
          tabs={[
            { value: 'instructions', label: t('ui-instructions') },
            { value: 'files', label: t('ui-files', { count: files.length }) },
          ]}
          bind:value={tab}
        >
          {#snippet children(shown)}
            {#if shown === 'instructions'}
              <Preview {html} onfile={show} />
            {:else if file}
              {#key file}
                <OfferedFile
                  {download}
                  number={row.number}
                  {...file}
                  onopen={show}
                  onback={() => (file = undefined)}
                />
              {/key}
            {:else}
              <FileList {files} {last} onopen={show} />
            {/if}
          {/snippet}
        </Tabs>
      </div>
    {/snippet}
  </Loaded>
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-add-back-to-list')}</Button>
    {#if !chosen}
      <Button kind="primary" onclick={() => close(true)}>{t('ui-add-choose-this')}</Button>
    {/if}
  {/snippet}
</Dialog>
