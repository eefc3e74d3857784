<!-- @component Below the list: what a search has not shown yet, and why. -->
<script lang="ts">
  import { describeFailure } from '$/api';
  import Button from '$/components/Button.svelte';
  import Notice from '$/components/Notice.svelte';
  import Spinner from '$/components/Spinner.svelte';
  import { t } from '$/text';
  import type { Search } from './search.svelte';

  let { found }: { found: Search } = $props();
</script>

{#if found.error !== undefined}
  {@const { message, detail } = describeFailure(found.error)}
  <div><Notice tone="caution" role="alert" {message} {detail} /></div>
{:else if found.unread > 0}
  <div class="quiet small"><Spinner />{t('ui-search-reading', { count: found.unread })}</div>
{:else if found.more > 0}
  <div>
    <Button small onclick={found.showMore}>{t('ui-show-more', { count: found.more })}</Button>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
    padding: 8px 16px;
    border-top: 1px solid var(--line);
  }
</style>
