<!-- @component What each assistant would do after this answer, and what to do where it won't obey. -->
<script lang="ts">
  import { query, type TrustAnswer } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import Checkbox from '$/components/Checkbox.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Section from '$/components/Section.svelte';
  import Table from '$/components/Table.svelte';
  import { t } from '$/text';

  interface Props {
    project: string;
    answer: TrustAnswer;
    setAside: boolean;
    withNamesakes: boolean;
  }

  let { project, answer, setAside = $bindable(), withNamesakes = $bindable() }: Props = $props();
  const forecast = query('trust_forecast', () => ({ project, answer }));
  const title = $derived(t('ui-trust-forecast', { count: answer.refuse.length }));
  const isCurrent = $derived(!forecast.stale);

  // Once offered, a choice stays, so that unticking it does not take it from under the pointer.
  let offersAside = $state(false);
  let offersNamesakes = $state(false);
  $effect(() => {
    const rows = forecast.value ?? [];
    if (setAside || rows.some((row) => row.has_gap || row.fails_on_change)) offersAside = true;
    if (withNamesakes || rows.some((row) => row.has_namesake)) offersNamesakes = true;
  });

  let asideChoice = $state<HTMLElement>();

  /** The button goes, so the focus moves to the tick, where it says what this means. */
  function chooseAside() {
    setAside = true;
    asideChoice?.querySelector('input')?.focus();
    asideChoice?.scrollIntoView({ block: 'center' });
  }
</script>

<Section {title}>
  <Loaded query={forecast}>
    {#snippet children(rows)}
      {#if rows.length === 0}
        <p class="quiet">{t('ui-trust-nobody')}</p>
      {:else}
        <div aria-busy={!isCurrent}>
          <Table label={title}>
            {#each rows as { assistant, badge, text, has_gap } (assistant)}
              <tr>
                <th scope="row">{assistant}</th>
                <td>
                  <span class="verdict">
                    {#if badge}<Badge {...badge} />{/if}
                    <span class="quiet small grow">{text}</span>
                    {#if has_gap && !setAside}
                      <Button kind="link" onclick={chooseAside}>
                        {t('ui-trust-aside-instead')}
                      </Button>
                    {/if}
                  </span>
                </td>
              </tr>
            {/each}
          </Table>
        </div>
      {/if}
    {/snippet}
  </Loaded>
  {#if offersAside}
    <div bind:this={asideChoice}>
      <Checkbox
        bind:checked={setAside}
        label={t('ui-trust-aside')}
        hint={t('ui-trust-aside-hint')}
      />
    </div>
  {/if}
  {#if offersNamesakes}
    <Checkbox
      bind:checked={withNamesakes}
      label={t('ui-trust-namesakes')}
      hint={t('ui-trust-namesakes-hint')}
    />
  {/if}
</Section>

<style>
  th {
    width: 1%;
    white-space: nowrap;
  }
  .verdict {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 10px;
  }
</style>
