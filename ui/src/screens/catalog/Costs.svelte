<!-- @component The skills that take the most room, each with its switch. -->
<script lang="ts">
  import type { CatalogScreen } from '$/api';
  import { inTokens } from '$/catalog/tokens';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Switch from '$/components/Switch.svelte';
  import { switchOff, switchOn } from '$/manage/actions';
  import { scopeName } from '$/screens/skills/scopes';
  import { go } from '$/shell/route.svelte';
  import { formatNumber, t } from '$/text';

  interface Props {
    catalog: CatalogScreen;
    assistant: string;
    project: string | null;
  }

  let { catalog, assistant, project }: Props = $props();
</script>

<Card list>
  {#each catalog.costs as { id, name, scope, characters, tokens, badge, is_on, is_fixed } (id)}
    {@const meant = { ids: [id], assistants: [assistant], project }}
    <li>
      <div class="name">
        <Button kind="link" onclick={() => go({ screen: 'skills', id, project })}>
          <bdi>{name}</bdi>
        </Button>
        <span class="quiet small">{scopeName(scope)}</span>
      </div>
      {#if badge}<Badge {...badge} />{/if}
      <span class="size small">{t('ui-catalog-size', { amount: formatNumber(characters) })}</span>
      <span class="size tokens quiet small">{inTokens(tokens, catalog.estimated)}</span>
      <Switch
        checked={is_on}
        disabled={is_fixed}
        label={t('ui-catalog-use', { name, assistant: catalog.name })}
        onchange={(on) => (on ? switchOn(meant) : switchOff(meant))}
      />
    </li>
  {/each}
</Card>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 14px;
    min-height: 40px;
    padding: 4px 14px;
  }
  .name {
    display: flex;
    flex: 1 1 160px;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 12px;
    min-width: 0;
  }
  bdi {
    overflow-wrap: anywhere;
    text-align: start;
  }
  .size {
    min-width: 88px;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  @media (width < 1000px) {
    .tokens {
      display: none;
    }
  }
</style>
