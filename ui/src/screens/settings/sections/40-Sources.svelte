<script lang="ts">
  import { call, describeFailure, query } from '$/api';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Row from '$/components/Row.svelte';
  import Section from '$/components/Section.svelte';
  import Switch from '$/components/Switch.svelte';
  import TextField from '$/components/TextField.svelte';
  import { attempt, toast } from '$/components/toast.svelte';
  import { t } from '$/text';

  const sources = query('source_settings', () => ({}));
  const saved = $derived(sources.value?.directory ?? '');
  let address = $derived(saved);
  let problem = $state<string>();

  async function save(event: SubmitEvent) {
    event.preventDefault();
    try {
      await call('set_directory', { address });
      await sources.refresh();
      [address, problem] = [saved, undefined];
      toast({ message: t('ui-directory-saved') });
    } catch (error) {
      problem = describeFailure(error).message;
    }
  }
</script>

<Section title={t('ui-sources')}>
  <Card list>
    <Row title={t('ui-daily')} hint={t('ui-daily-hint')}>
      {#snippet actions()}
        <Switch
          label={t('ui-daily')}
          checked={sources.value?.daily ?? false}
          onchange={(daily) => attempt(() => call('set_daily_check', { daily }))}
        />
      {/snippet}
    </Row>
    <li>
      <form onsubmit={save}>
        <TextField
          label={t('ui-directory')}
          hint={t('ui-directory-hint')}
          {problem}
          bind:value={address}
        >
          {#snippet end()}
            <Button small kind="quiet" type="submit">{t('ui-directory-save')}</Button>
          {/snippet}
        </TextField>
      </form>
    </li>
  </Card>
</Section>
