<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { query } from '$/api';
  import Button from '$/components/Button.svelte';
  import EmptyState from '$/components/EmptyState.svelte';
  import Loaded from '$/components/Loaded.svelte';
  import Loading from '$/components/Loading.svelte';
  import { openProject } from '$/projects/actions';
  import type { RouteTo } from '$/shell/route.svelte';
  import { t } from '$/text';
  import Prompt from './Prompt.svelte';

  let { route }: { route: RouteTo<'trust'> } = $props();
  const asked = query('trust_prompt', () => ({ project: route.project }));
</script>

<Loaded query={asked}>
  {#snippet children(prompt)}
    {#if asked.stale}
      <Loading />
    {:else if prompt.skills.length === 0}
      <EmptyState
        level={1}
        icon={ShieldCheck}
        title={t('ui-trust-empty', { name: prompt.name })}
        text={t('ui-trust-empty-text')}
      >
        <Button onclick={() => openProject(route.project)}>{t('ui-trust-to-skills')}</Button>
      </EmptyState>
    {:else}
      <Prompt {prompt} project={route.project} />
    {/if}
  {/snippet}
</Loaded>
