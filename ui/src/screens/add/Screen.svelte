<!-- @component From a link, a dropped file or a few words to the skills that are on offer. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call, describeFailure, pick, type Lead, type Reached, type WantedSource } from '$/api';
  import Button from '$/components/Button.svelte';
  import Notice from '$/components/Notice.svelte';
  import Page from '$/components/Page.svelte';
  import { announce, attempt } from '$/components/toast.svelte';
  import { takeDrops } from '$/shell/drop.svelte';
  import { back, go, type RouteTo } from '$/shell/route.svelte';
  import { errands } from '$/sources/errand.svelte';
  import Progress from '$/sources/Progress.svelte';
  import { t } from '$/text';
  import { Basket } from './basket.svelte';
  import Box from './Box.svelte';
  import Choosing from './Choosing.svelte';
  import Hits from './Hits.svelte';
  import Start from './Start.svelte';

  let { route }: { route: RouteTo<'add'> } = $props();
  const errand = errands();
  let text = $state('');
  let basket = $state.raw<Basket>();
  let hits = $state.raw<{ words: string; leads: Lead[] }>();
  let failure = $state.raw<{ error: unknown; retry: () => unknown }>();

  function clear() {
    errand.cancel();
    basket?.close();
    [basket, hits, failure] = [undefined, undefined, undefined];
  }

  // What a link from outside asks for is only filled in.
  $effect.pre(() => {
    const { source = '', tickets } = route;
    text = source;
    if (tickets) untrack(() => trying(() => open({ kind: 'files', tickets })));
    return () => untrack(clear);
  });

  async function trying(work: () => Promise<unknown>) {
    failure = undefined;
    try {
      await work();
    } catch (error) {
      clear();
      failure = { error, retry: () => trying(work) };
    }
  }

  async function open(wanted: WantedSource) {
    const opened = await errand.run(async (errand): Promise<Reached<Basket>> => {
      const reached = await call('open_source', { errand, wanted });
      if (reached.kind !== 'done') return reached;
      return { kind: 'done', value: await Basket.open(reached.value) };
    });
    if (!opened) return;
    const next = opened.value;
    clear();
    basket = next;
    // A password in a link has done its work.
    if (wanted.kind !== 'link' || /\/\/[^/]*:[^/]*@/.test(text)) text = next.offer.source;
    announce(t('ui-add-found', { count: next.offer.skills.length }));
  }

  async function search(words: string) {
    const found = await errand.run((errand) => call('search_directory', { errand, words }));
    if (!found) return;
    clear();
    hits = { words, leads: found.value };
    announce(t('ui-add-found', { count: found.value.length }));
  }

  async function choose(isFile: boolean, start?: string) {
    const extensions = ['zip', 'skill', 'md', 'gz', 'tgz', 'tar'];
    const ticket = await pick(
      isFile
        ? {
            kind: 'open',
            title: t('ui-add-pick-file'),
            filter: t('ui-add-file-kinds'),
            extensions,
            start,
          }
        : { kind: 'folder', title: t('ui-add-pick-folder'), start },
    );
    if (ticket !== null) await open({ kind: 'files', tickets: [ticket] });
  }

  /** Words are sent nowhere until the person asks, and pasting them is not asking. */
  function submit(typed: string, pasted = false) {
    text = typed;
    return trying(async () => {
      const meaning = await call('understand', { text: typed });
      if (meaning.kind === 'link') await open({ kind: 'link', text: typed });
      else if (meaning.kind === 'path') await choose(meaning.is_file, meaning.start);
      else if (!pasted) await search(typed.trim());
    });
  }

  takeDrops({
    label: () => t('ui-add-drop'),
    take: (tickets) => trying(() => open({ kind: 'files', tickets })),
  });

  async function add(chosen: Basket) {
    const project = chosen.project;
    const added = await attempt(() => chosen.add());
    if (added) go({ screen: 'skills', project, id: added.id }, { replace: true });
  }

  const shown = $derived(errand.progress ? undefined : basket);
</script>

{#snippet note()}{t('ui-add-note')}{/snippet}

{#snippet footer()}
  <Button kind="quiet" onclick={back}>{t('ui-add-cancel')}</Button>
  <Button
    kind="primary"
    disabled={!shown?.ready}
    busy={shown?.busy}
    onclick={() => shown && add(shown)}
  >
    {t('ui-add-confirm', { count: shown?.picks.length ?? 0 })}
  </Button>
{/snippet}

<Page title={t('ui-add-skills')} lead={t('ui-add-lead')} {note} footer={shown && footer}>
  <Box bind:text busy={errand.progress !== undefined} found={shown?.offer.skills.length} {submit} />
  {#if errand.progress}
    <Progress {errand} />
  {:else if basket}
    {#key basket}
      {@const download = basket.download}
      <Choosing
        {basket}
        onlisted={(number) => trying(() => open({ kind: 'listed', download, number }))}
      />
    {/key}
  {:else if hits}
    <Hits {...hits} onopen={submit} />
  {:else}
    {#if failure}
      {@const { message, detail } = describeFailure(failure.error)}
      <Notice tone="bad" role="alert" {message} {detail}>
        {#snippet actions()}
          <Button small onclick={() => failure?.retry()}>{t('ui-try-again')}</Button>
        {/snippet}
      </Notice>
    {:else if route.source && text === route.source}
      <Notice tone="caution" message={t('ui-add-asked')} />
    {/if}
    <Start onopen={submit} onchoose={(isFile) => trying(() => choose(isFile))} />
  {/if}
</Page>
