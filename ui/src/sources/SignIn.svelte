<!-- @component Asks for a token. Its answer says where the token is kept. -->
<script lang="ts">
  import { call, describeFailure } from '$/api';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Notice from '$/components/Notice.svelte';
  import TextField from '$/components/TextField.svelte';
  import { t } from '$/text';

  interface Props extends Asked<string> {
    host: string;
    /** A sentence, then a numbered step on each line. */
    steps: string;
    rejected: boolean;
  }

  let { host, steps, rejected, close }: Props = $props();
  const id = $props.id();
  const [lead, ...list] = $derived(steps.split('\n'));
  let [token, user] = $state(['', '']);
  let problem = $state<string>();

  async function save(event: SubmitEvent) {
    event.preventDefault();
    try {
      close(await call('sign_in', { host, user, token }));
    } catch (error) {
      problem = describeFailure(error).message;
    }
  }
</script>

<Dialog title={t('ui-sign-in-title', { host })} description={lead} onclose={() => close()}>
  <ol>
    {#each list as step (step)}<li>{step.replace(/^\d+\.\s*/, '')}</li>{/each}
  </ol>
  {#if rejected}<Notice tone="bad" role="alert" message={t('ui-sign-in-rejected', { host })} />{/if}
  <form {id} onsubmit={save}>
    <TextField
      type="password"
      label={t('ui-sign-in-token')}
      hint={t('ui-sign-in-token-hint', { host })}
      {problem}
      bind:value={token}
    />
    <TextField label={t('ui-sign-in-user')} bind:value={user} />
  </form>
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-add-cancel')}</Button>
    <Button kind="primary" type="submit" form={id}>{t('ui-sign-in')}</Button>
  {/snippet}
</Dialog>

<style>
  ol,
  form {
    display: grid;
    gap: 12px;
  }
  ol {
    gap: 6px;
    padding-inline-start: 20px;
    list-style: decimal;
    overflow-wrap: anywhere;
  }
</style>
