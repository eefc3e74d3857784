<!-- @component What a change would do: warnings, who is affected, and the literal steps. -->
<script lang="ts">
  import type { Proposal } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import Card from '$/components/Card.svelte';
  import Details from '$/components/Details.svelte';
  import Notice from '$/components/Notice.svelte';
  import Table from '$/components/Table.svelte';
  import Review from '$/review/Review.svelte';
  import { t } from '$/text';

  /** `bare` leaves out the reviews and who is affected, for a screen that shows them in its own way. */
  let { proposal, bare }: { proposal: Proposal; bare?: boolean } = $props();

  const SHOWN = 40;
  const outcomes = $derived(bare ? [] : proposal.outcomes);
  const several = $derived(new Set(outcomes.map(({ path }) => path)).size > 1);
</script>

{#each proposal.notes as note, index (index)}
  <Notice tone={note.warning ? 'caution' : 'quiet'} message={note.text} />
{/each}
{#each bare ? [] : proposal.reviews as review (review.path)}
  <Card>
    <section>
      <h3>{t('ui-review-trusted', { name: review.name })}</h3>
      <Review {review} compact />
    </section>
  </Card>
{/each}
{#if outcomes.length > 0}
  <Table label={t('ui-what-changes')} columns={[t('ui-assistant'), t('ui-now'), t('ui-after')]}>
    {#each outcomes.slice(0, SHOWN) as outcome, index (index)}
      <tr>
        <th scope="row">
          {outcome.assistant}
          {#if several}<span class="quiet small"><bdi>{outcome.skill}</bdi></span>{/if}
        </th>
        <td><Badge {...outcome.before_in_words} /></td>
        <td><Badge {...outcome.after_in_words} /></td>
      </tr>
    {/each}
  </Table>
  {#if outcomes.length > SHOWN}
    <p class="quiet small">{t('ui-more-outcomes', { count: outcomes.length - SHOWN })}</p>
  {/if}
{/if}
{#if proposal.steps.length > 0}<Details text={proposal.steps.join('\n')} />{/if}

<style>
  h3 {
    margin-bottom: 4px;
    font-size: inherit;
    overflow-wrap: anywhere;
  }
  th span {
    display: block;
    font-weight: 400;
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
