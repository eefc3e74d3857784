<script lang="ts">
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import Notice from '$/components/Notice.svelte';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import type { PartProps } from '../parts';

  let { skill, project }: PartProps = $props();
  const notice = query('trust_notice', () => ({ id: skill.id, project }));
</script>

{#if project !== null && notice.value && !notice.stale}
  <Notice tone={notice.value.tone} message={notice.value.text}>
    {#snippet actions()}
      <Button small onclick={() => go({ screen: 'trust', project })}>{t('ui-trust-open')}</Button>
    {/snippet}
  </Notice>
{/if}
