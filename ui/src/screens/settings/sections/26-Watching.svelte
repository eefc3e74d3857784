<script lang="ts">
  import { call, query } from '$/api';
  import { carryOut } from '$/changes';
  import Card from '$/components/Card.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Row from '$/components/Row.svelte';
  import Section from '$/components/Section.svelte';
  import Switch from '$/components/Switch.svelte';
  import { attempt } from '$/components/toast.svelte';
  import { t } from '$/text';

  const background = query('background', () => ({}));
</script>

<Section title={t('ui-watching')} hint={t('ui-watching-limit')}>
  <Loaded query={background}>
    {#snippet children({ tray, log_in })}
      <Card list>
        <Row title={t('ui-watching-tray')} hint={t('ui-watching-tray-hint')}>
          {#snippet actions()}
            <Switch
              checked={tray}
              label={t('ui-watching-tray')}
              onchange={(on) => attempt(() => call('set_tray', { on }))}
            />
          {/snippet}
        </Row>
        <Row title={t('ui-watching-log-in')} hint={t('ui-watching-log-in-hint')}>
          {#snippet actions()}
            <Switch
              checked={log_in}
              label={t('ui-watching-log-in')}
              onchange={(on) => carryOut(() => call('plan_log_in', { on }))}
            />
          {/snippet}
        </Row>
      </Card>
    {/snippet}
  </Loaded>
</Section>
