<!-- @component Loads the route's screen when it is first needed. -->
<script lang="ts">
  import { tick, type Component } from 'svelte';
  import { waitingFor } from '$/api/waiting';
  import Failed from '$/components/Failed.svelte';
  import { announce } from '$/components/toast.svelte';
  import Skills from '$/screens/skills/Screen.svelte';
  import { route, type Route } from './route.svelte';

  type Screen = Component<{ route: Route }>;
  const screens = import.meta.glob<Screen>(['../screens/*/Screen.svelte', '!**/skills/*'], {
    import: 'default',
  });
  // The first screen comes with the page.
  screens['../screens/skills/Screen.svelte'] = () => Promise.resolve(Skills as Screen);

  // A screen keeps its own route until the next screen has loaded.
  let shown = $state.raw<{ Screen: Screen; route: Route }>();

  async function show(next: Route) {
    const Screen = await screens[`../screens/${next.screen}/Screen.svelte`]?.();
    if (!Screen || next !== route.current) return;
    const moved = shown && shown.Screen !== Screen;
    shown = { Screen, route: next };
    if (!moved) return;
    await tick();
    // The button that led here may have gone with the last screen.
    if (document.activeElement === document.body) document.querySelector('main')?.focus();
    announce(document.querySelector('h1')?.textContent ?? '');
  }

  $effect(() => void waitingFor(show(route.current)));
</script>

{#if shown}
  {@const name = shown.route.screen}
  {#key name}
    <svelte:boundary>
      <shown.Screen route={shown.route} />
      {#snippet failed(error, retry)}<Failed {error} {retry} />{/snippet}
    </svelte:boundary>
  {/key}
{/if}
