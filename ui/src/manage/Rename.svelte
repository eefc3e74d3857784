<!-- @component Renames a skill. Given several, it first asks which. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call, describeFailure } from '$/api';
  import { carryOut } from '$/changes';
  import type { Asked } from '$/components/ask';
  import Button from '$/components/Button.svelte';
  import Dialog from '$/components/Dialog.svelte';
  import Radio from '$/components/Radio.svelte';
  import TextField from '$/components/TextField.svelte';
  import { t } from '$/text';

  interface Props extends Asked<string> {
    title: string;
    /** The first is chosen to begin with. */
    skills: { id: string; label: string; name: string }[];
    project: string | null;
  }

  let { title, skills, project, close }: Props = $props();
  let id = $state(untrack(() => skills[0]?.id ?? ''));
  let name = $derived(skills.find((skill) => skill.id === id)?.name ?? '');
  let problem = $state<string>();
  const form = $props.id();

  async function submit(event: Event) {
    event.preventDefault();
    const asked = { id, name, project };
    try {
      await call('plan_rename', asked);
    } catch (error) {
      problem = describeFailure(error).message;
      return;
    }
    close(asked.name);
    await carryOut(() => call('plan_rename', asked), { confirm: t('ui-rename') });
  }
</script>

<Dialog {title} onclose={() => close()}>
  <form id={form} onsubmit={submit}>
    {#if skills.length > 1}
      <fieldset>
        <legend>{t('ui-rename-which')}</legend>
        {#each skills as skill (skill.id)}
          <Radio name="renamed" value={skill.id} label={skill.label} bind:group={id} />
        {/each}
      </fieldset>
    {/if}
    <TextField
      label={t('ui-rename-name')}
      hint={t('ui-rename-hint')}
      {problem}
      bind:value={name}
      oninput={() => (problem = undefined)}
    />
  </form>
  {#snippet actions()}
    <Button onclick={() => close()}>{t('ui-plan-cancel')}</Button>
    <Button kind="primary" type="submit" {form}>{t('ui-rename')}</Button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    gap: 16px;
  }

  fieldset {
    display: grid;
    gap: 8px;
  }

  legend {
    margin-bottom: 8px;
  }
</style>
