<script lang="ts">
  import type { Assistant } from '$/api';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Meter from '$/components/Meter.svelte';
  import { go } from '$/shell/route.svelte';
  import { t } from '$/text';
  import Connection from './Connection.svelte';
  import Folders from './Folders.svelte';

  interface Props {
    assistant: Assistant;
    project: string | null;
    /** The person came here for this one. */
    wanted: boolean;
  }

  let { assistant, project, wanted }: Props = $props();

  /** Claude Desktop, which takes the standard profile once it is connected. */
  const connects = $derived(['claude-desktop', 'standard'].includes(assistant.id));

  function reveal(heading: HTMLElement) {
    if (!wanted) return;
    heading.focus();
    heading.scrollIntoView({ block: 'center' });
  }
</script>

<Card>
  <div class="heading">
    <h2 tabindex="-1" {@attach reveal}>{assistant.name}</h2>
    <Badge {...assistant.knowledge} />
    <span class="grow"></span>
    <Button kind="link" onclick={() => go({ screen: 'skills', project, assistant: assistant.id })}>
      {t('ui-skills-in-use', { count: assistant.in_use })}
    </Button>
  </div>
  {#if connects}
    <Connection />
  {:else}
    <p class="quiet small">{assistant.knowledge_text}</p>
  {/if}
  {#if assistant.id !== 'claude-desktop'}
    <dl>
      <div>
        <dt class="quiet small">{t('ui-fullness')}</dt>
        <dd>
          {#if assistant.fullness}
            <Meter label={t('ui-fullness')} value={assistant.fullness.percent} max={100} />
          {/if}
          <div class="fullness">
            {assistant.fullness?.text ?? t('ui-no-limit')}
            {#if assistant.has_catalog}
              <Button
                kind="link"
                aria-label={t('ui-action-on', {
                  action: t('ui-catalog-open'),
                  name: assistant.name,
                })}
                onclick={() => go({ screen: 'catalog', id: assistant.id, project })}
              >
                {t('ui-catalog-open')}
              </Button>
            {/if}
          </div>
        </dd>
      </div>
      <div>
        <dt class="quiet small">{t('ui-same-name')}</dt>
        <dd>{assistant.rule}</dd>
      </div>
    </dl>
    <Folders folders={assistant.folders} />
  {/if}
</Card>

<style>
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
    padding-top: 2px;
  }
  h2 {
    font-size: 16px;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
    gap: 12px;
    margin-block: 12px 8px;
  }
  dl > div {
    padding: 10px 14px 12px;
    border-radius: 10px;
    background: var(--panel);
  }
  .fullness {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    column-gap: 12px;
  }
  dd {
    display: grid;
    gap: 6px;
    margin-top: 4px;
    font-size: 13px;
  }
</style>
