<script lang="ts">
  import Shield from '@lucide/svelte/icons/shield';
  import { call, query } from '$/api';
  import { carryOut } from '$/changes';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Row from '$/components/Row.svelte';
  import Section from '$/components/Section.svelte';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';

  const decisions = query('trust_decisions', () => ({}));
</script>

<Section title={t('ui-trust-decisions')}>
  <Loaded query={decisions}>
    {#snippet children(rows)}
      {#if rows.length === 0}
        <Card><p class="quiet">{t('ui-trust-no-decisions')}</p></Card>
      {:else}
        <Card list>
          {#each rows as { project: { id: project, name }, summary, can_change } (project)}
            <Row icon={Shield} title={name} hint={summary}>
              {#snippet actions()}
                {#if can_change}
                  <Button
                    small
                    aria-label={t('ui-action-on', { action: t('ui-trust-change'), name })}
                    onclick={() => go({ screen: 'trust', project })}
                  >
                    {t('ui-trust-change')}
                  </Button>
                {/if}
                <Button
                  small
                  aria-label={t('ui-action-on', { action: t('ui-trust-withdraw'), name })}
                  onclick={() => carryOut(() => call('plan_withdraw', { project }))}
                >
                  {t('ui-trust-withdraw')}
                </Button>
              {/snippet}
            </Row>
          {/each}
        </Card>
      {/if}
    {/snippet}
  </Loaded>
</Section>
