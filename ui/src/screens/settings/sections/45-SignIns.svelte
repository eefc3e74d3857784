<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { call, type SignIn } from '$/api';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Row from '$/components/Row.svelte';
  import Section from '$/components/Section.svelte';
  import { attempt, toast } from '$/components/toast.svelte';
  import { t } from '$/text';

  // Not a query: a locked keyring asks for its password each time that it is read.
  let signIns = $state.raw<SignIn[]>();
  const load = async () => (signIns = await call('sign_ins', {}));
  void attempt(load);

  async function forget(host: string) {
    await call('forget_sign_in', { host });
    toast({ message: t('ui-sign-in-forgotten', { host }) });
    await load();
  }
</script>

<Section title={t('ui-sign-ins')} hint={t('ui-sign-ins-hint')}>
  <Card list>
    {#each signIns ?? [] as { host, kept } (host)}
      <Row icon={KeyRound} title={host} hint={kept}>
        {#snippet actions()}
          <Button
            small
            aria-label={t('ui-action-on', { action: t('ui-sign-in-forget'), name: host })}
            onclick={() => attempt(() => forget(host))}
          >
            {t('ui-sign-in-forget')}
          </Button>
        {/snippet}
      </Row>
    {:else}
      <li class="quiet">{signIns ? t('ui-sign-ins-none') : t('ui-loading')}</li>
    {/each}
  </Card>
</Section>
