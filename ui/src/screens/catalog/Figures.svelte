<script lang="ts">
  import type { CatalogScreen } from '$/api';
  import { inTokens } from '$/catalog/tokens';
  import Meter from '$/components/Meter.svelte';
  import { formatNumber, t } from '$/text';

  let { catalog }: { catalog: CatalogScreen } = $props();
</script>

<dl>
  <div>
    <dt class="quiet small">{t('ui-catalog-listed')}</dt>
    <dd><strong>{formatNumber(catalog.listed)}</strong></dd>
  </div>
  <div>
    <dt class="quiet small">{t('ui-catalog-cost')}</dt>
    <dd><strong>{inTokens(catalog.tokens, catalog.estimated)}</strong></dd>
  </div>
  <div class="room">
    <dt class="quiet small">{t('ui-catalog-room')}</dt>
    <dd>
      {#if catalog.budget}
        {@const { wanted, limit } = catalog.budget}
        <Meter label={t('ui-catalog-room')} value={wanted} max={limit} />
        <span class="small">
          {t('ui-catalog-characters', { wanted: formatNumber(wanted), limit: formatNumber(limit) })}
        </span>
      {:else}
        <span class="small">{t('ui-no-limit')}</span>
      {/if}
    </dd>
  </div>
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
  }
  dl > div {
    flex: 1 1 auto;
    padding: 10px 14px;
    border-radius: 10px;
    background: var(--panel);
  }
  dl > .room {
    flex: 3 1 240px;
  }
  dd {
    display: grid;
    gap: 4px;
    margin-top: 4px;
  }
  strong {
    font-size: 17px;
  }
</style>
