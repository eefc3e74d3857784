<!-- @component Which copy each assistant uses now, and which it would use afterwards. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { Usage } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import Section from '$/components/Section.svelte';
  import Table from '$/components/Table.svelte';
  import { t } from '$/text';

  let { now, after }: { now: Usage[]; after: Usage[] | undefined } = $props();
</script>

<Section title={t('ui-what-changes')}>
  <Table label={t('ui-what-changes')} columns={['', t('ui-now'), '', t('ui-after')]}>
    {#each now as usage (usage.agent)}
      {@const next = after?.find(({ agent }) => agent === usage.agent)}
      <tr>
        <th scope="row">{usage.assistant}</th>
        <td class="now"><Badge {...usage.in_words} /></td>
        <td class="arrow quiet"><ArrowRight /></td>
        <td>
          {#if next?.copies.join() === usage.copies.join()}
            <span class="quiet small">{t('ui-no-change')}</span>
          {:else if next?.copies.length === 1}
            <Badge tone="good" icon="check" word={next.in_words.word} />
          {:else if next}
            <Badge {...next.in_words} />
          {/if}
        </td>
      </tr>
    {/each}
  </Table>
</Section>

<style>
  .now {
    width: 26%;
  }

  .arrow {
    width: 56px;
    line-height: 0;
  }
</style>
