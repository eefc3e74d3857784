<!-- @component The question about a project's skills. Nothing is written until it is answered. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { call, type PromptSkill, type TrustAnswer, type TrustPrompt } from '$/api';
  import { carryOut } from '$/changes';
  import Button from '$/components/Button.svelte';
  import Card from '$/components/Card.svelte';
  import Checkbox from '$/components/Checkbox.svelte';
  import Notice from '$/components/Notice.svelte';
  import Page from '$/components/Page.svelte';
  import { openProject } from '$/projects/actions';
  import { t } from '$/text';
  import Forecast from './Forecast.svelte';
  import SkillRow from './SkillRow.svelte';

  let { prompt, project }: { prompt: TrustPrompt; project: string } = $props();

  const STEP = 50;
  const version = ({ id, skill }: PromptSkill) => `${skill.digest} ${id}`;
  const isPending = ({ skill }: PromptSkill) => skill.state === 'new' || skill.state === 'changed';
  const startsTicked = (it: PromptSkill) =>
    isPending(it) ? it.skill.level === 'none' : it.skill.state === 'allowed';

  const first = untrack(() => prompt);
  // By version, so that a skill that changes while it is on screen loses its tick.
  const ticks = new SvelteMap(first.skills.map((it) => [version(it), startsTicked(it)]));
  let holdChanges = $state(first.hold_changes);
  let setAside = $state(first.set_aside);
  let withNamesakes = $state(first.with_namesakes);
  let folderTrust = $state(first.folder_trust);
  let showsAll = $state(false);
  let limit = $state(STEP);
  let busy = $state(false);

  const onlyChanges = $derived(prompt.state === 'changed' && !showsAll);
  const asked = $derived(onlyChanges ? prompt.skills.filter(isPending) : prompt.skills);
  // Whatever needs a close look is never behind "Show more".
  const shown = $derived(asked.filter((it, at) => at < limit || it.skill.level !== 'none'));
  const ticked = $derived(asked.filter((it) => ticks.get(version(it))));
  const answer: TrustAnswer = $derived({
    allow: ticked.map(({ id, skill }) => ({ id, digest: skill.digest })),
    refuse: asked.filter((it) => !ticks.get(version(it))).map(({ id }) => id),
    block: false,
    hold_changes: holdChanges,
    set_aside: setAside,
    with_namesakes: withNamesakes,
    folder_trust: folderTrust,
  });
  const words = $derived({ name: prompt.name, count: asked.length });
  const title = $derived.by(() => {
    const skill = asked.length === 1 ? asked[0]?.skill : undefined;
    if (!onlyChanges) return t('ui-trust-title', words);
    if (!skill) return t('ui-trust-changed', words);
    const named = { name: prompt.name, skill: skill.name };
    return skill.state === 'new' ? t('ui-trust-one-new', named) : t('ui-trust-one-changed', named);
  });
  const lead = $derived.by(() => {
    if (!onlyChanges) return t('ui-trust-lead', words);
    const isHeld = asked.every(({ skill }) => skill.withheld);
    return isHeld ? t('ui-trust-lead-held', words) : t('ui-trust-lead-not-held', words);
  });

  async function send(answer: TrustAnswer) {
    busy = true;
    let wasSoAlready = false;
    const done = await carryOut(async () => {
      const proposal = await call('plan_trust', { project, answer });
      wasSoAlready = proposal.id === null;
      return proposal;
    });
    busy = false;
    if (done || wasSoAlready) openProject(project);
  }

  function refuseAll() {
    return send({ ...answer, allow: [], refuse: asked.map(({ id }) => id), block: !onlyChanges });
  }
</script>

<Page narrow {title} {lead}>
  {#snippet actions()}
    {#if prompt.state === 'changed' && prompt.skills.some((it) => !isPending(it))}
      <Button small kind="quiet" onclick={() => (showsAll = !showsAll)}>
        {showsAll ? t('ui-trust-only-changes') : t('ui-trust-all', { count: prompt.skills.length })}
      </Button>
    {/if}
  {/snippet}
  {#if prompt.gaps}<Notice tone="caution" message={prompt.gaps} />{/if}
  <Card list>
    {#each shown as item (item.id)}
      <SkillRow
        {item}
        {project}
        ticked={ticks.get(version(item)) ?? false}
        onchange={(on) => ticks.set(version(item), on)}
      />
    {/each}
  </Card>
  {#if asked.length > shown.length}
    <Button onclick={() => (limit += STEP)}>
      {t('ui-show-more', { count: asked.length - shown.length })}
    </Button>
  {/if}
  <Forecast {project} {answer} bind:setAside bind:withNamesakes />
  <div class="choices">
    <Checkbox
      bind:checked={holdChanges}
      label={t('ui-trust-hold')}
      hint={t('ui-trust-hold-hint')}
    />
    {#if prompt.needs_folder_trust}
      {@const assistant = prompt.needs_folder_trust}
      <Checkbox
        bind:checked={folderTrust}
        label={t('ui-trust-folder', { assistant })}
        hint={t('ui-trust-folder-hint', { assistant })}
      />
    {/if}
  </div>
  {#snippet note()}{t('ui-review-limit')}{/snippet}
  {#snippet footer()}
    <Button kind="quiet" onclick={() => openProject(project)}>{t('ui-trust-later')}</Button>
    <Button onclick={() => busy || refuseAll()}>
      {onlyChanges ? t('ui-trust-refuse') : t('ui-trust-block')}
    </Button>
    <Button kind="primary" {busy} disabled={ticked.length === 0} onclick={() => send(answer)}>
      {t('ui-trust-allow', { count: ticked.length, of: asked.length })}
    </Button>
  {/snippet}
</Page>

<style>
  .choices {
    display: grid;
    gap: 8px;
  }
</style>
