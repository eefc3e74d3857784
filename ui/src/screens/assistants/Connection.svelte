<!-- @component Connects Claude Desktop to Skillporch's MCP server, or disconnects it. -->
<script lang="ts">
  import { call, query } from '$/api';
  import { carryOut } from '$/changes';
  import Button from '$/components/Button.svelte';
  import Notice from '$/components/Notice.svelte';
  import { t } from '$/text';

  const connection = query('connection', () => ({}));
  const looks = {
    connected: ['good', 'ui-connected-text', 'ui-disconnect', 'plan_disconnect'],
    broken: ['bad', 'ui-connect-broken', 'ui-reconnect', 'plan_connect'],
    not_connected: ['quiet', 'ui-connect-text', 'ui-connect', 'plan_connect'],
  } as const;
</script>

{#if connection.value && connection.value !== 'not_installed'}
  {@const [tone, text, action, plan] = looks[connection.value]}
  <div>
    <Notice {tone} message={t(text)}>
      {#snippet actions()}
        <Button
          small
          kind={plan === 'plan_connect' ? 'primary' : 'plain'}
          aria-label={t('ui-action-on', { action: t(action), name: 'Claude Desktop' })}
          onclick={() => carryOut(() => call(plan, {}))}
        >
          {t(action)}
        </Button>
      {/snippet}
    </Notice>
  </div>
{/if}

<style>
  div {
    margin-block: 10px 4px;
  }
</style>
