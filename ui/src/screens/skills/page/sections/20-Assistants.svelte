<script lang="ts">
  import Badge from '$/components/Badge.svelte';
  import Notice from '$/components/Notice.svelte';
  import Table from '$/components/Table.svelte';
  import { t } from '$/text';
  import AssistantControl from '../AssistantControl.svelte';
  import type { PartProps } from '../parts';

  let part: PartProps = $props();
</script>

{#if part.skill.assistants.length === 0}
  <Notice tone="quiet" message={t('ui-nobody-uses')} />
{:else}
  <Table label={t('ui-standings')}>
    {#each part.skill.assistants as standing (standing.assistant.id)}
      <tr>
        <th scope="row">{standing.assistant.name}</th>
        <td>
          <div class="standing">
            <Badge {...standing.badge} />
            <span class="reason quiet small">{standing.reason}</span>
            <span class="control"><AssistantControl {...part} {standing} /></span>
          </div>
        </td>
      </tr>
    {/each}
  </Table>
{/if}

<style>
  .standing {
    display: flex;
    align-items: center;
    gap: 2px 10px;
  }
  .reason {
    flex: 1;
    min-width: 0;
  }
  .control {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-inline-start: auto;
    font-size: 13px;
  }
  /* A narrow page. Container queries would say it better, but WebKit gets them wrong when zoomed. */
  @media (width < 740px), (840px <= width < 1160px) {
    .standing {
      flex-wrap: wrap;
    }
    .reason {
      flex-basis: 100%;
      order: 1;
    }
  }
</style>
