<!-- @component One skill in the prompt: its tick, what it can do, and what changed. -->
<script lang="ts">
  import type { PromptSkill } from '$/api';
  import { ask } from '$/components/ask';
  import Badge from '$/components/Badge.svelte';
  import Button from '$/components/Button.svelte';
  import Checkbox from '$/components/Checkbox.svelte';
  import Review from '$/review/Review.svelte';
  import { t } from '$/text';
  import Changes from './Changes.svelte';
  import Reader from './Reader.svelte';

  interface Props {
    item: PromptSkill;
    project: string;
    ticked: boolean;
    onchange: (ticked: boolean) => void;
  }

  let { item, project, ticked, onchange }: Props = $props();
  const skill = $derived(item.skill);
  const read = (name: string, line?: number) => ask(Reader, { project, item, name, line });
</script>

<li>
  <Checkbox
    checked={ticked}
    {onchange}
    label={t('ui-trust-allow-named', { name: skill.name })}
    hideLabel
  />
  <p class="about">
    <strong><bdi>{skill.name}</bdi></strong>
    <span class="quiet"><bdi>{skill.description}</bdi></span>
  </p>
  <div class="marks">
    {#if skill.state === 'changed'}
      <Badge tone="caution" icon="update" word={t('ui-trust-is-changed')} />
    {/if}
    {#if skill.level === 'alarm'}
      <Badge tone="bad" icon="warning" word={t('ui-trust-alarm')} />
    {:else if skill.level === 'caution'}
      <Badge tone="caution" icon="warning" word={t('ui-trust-look')} />
    {/if}
    <Button
      kind="link"
      aria-label={t('ui-trust-read-named', { name: skill.name })}
      onclick={() => read(item.main_file)}
    >
      {t('ui-trust-read')}
    </Button>
  </div>
  <div class="below">
    {#if item.place}<p class="quiet small"><bdi>{item.place}</bdi></p>{/if}
    <Review review={skill} compact onopen={read} />
    {#if skill.state === 'changed'}<Changes {project} id={item.id} />{/if}
  </div>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: start;
    gap: 2px 10px;
  }
  .about {
    display: -webkit-box;
    overflow: hidden;
    line-height: 24px;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  strong {
    margin-inline-end: 6px;
  }
  .marks {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 4px 10px;
    min-height: 24px;
  }
  .below {
    grid-column: 2 / -1;
    overflow-wrap: anywhere;
  }
  @media (width < 600px) {
    .marks {
      grid-column: 2 / -1;
      justify-content: start;
    }
  }
</style>
