<script lang="ts">
  import { invoke } from '@tauri-apps/api/core';
  import { call, listening, on } from '$/api';
  import Toasts from '$/components/Toasts.svelte';
  import { addProjects } from '$/projects/actions';
  import { setLanguage, t } from '$/text';
  import { tellOfHold } from '$/screens/trust/held';
  import CurrentScreen from './CurrentScreen.svelte';
  import { takeDrops } from './drop.svelte';
  import DropZone from './DropZone.svelte';
  import { choose, pressShortcut } from './menu';
  import { go, type Route } from './route.svelte';
  import { settings } from './settings';
  import SideBar from './SideBar.svelte';
  import { followTheme } from './theme.svelte';

  let left = false;

  followTheme();
  takeDrops({ label: () => t('ui-drop-project'), take: takeDropped });
  $effect(() => on('menu', ({ id }) => choose(id)));
  $effect(() => on('route', takeRoute));
  $effect(() => on('held', tellOfHold));
  void listening.then(takeRoute);
  $effect(() => void (settings.value && setLanguage(settings.value.language)));

  async function takeDropped(tickets: string[]) {
    if (await call('are_skills', { tickets })) go({ screen: 'add', tickets });
    else await addProjects(tickets);
  }

  /** Where a link or the tray has asked for the window to go. */
  async function takeRoute() {
    const route = await invoke<Route | null>('take_route');
    if (route) go(route);
  }

  /** The web view's own menu offers Back and Reload. Only its Copy and Paste are of use here. */
  function limitContextMenu(event: MouseEvent) {
    const typing = event.target instanceof Element && event.target.closest(':read-write');
    if (!typing && !getSelection()?.toString()) event.preventDefault();
  }
</script>

<!-- A watcher misses what happens on a drive on the network, or past the system's limit. -->
<svelte:window
  onkeydown={pressShortcut}
  onblur={() => (left = true)}
  onfocus={() => left && call('look_again', {})}
/>
<svelte:document oncontextmenu={limitContextMenu} />

<div class="app">
  <SideBar />
  <main tabindex="-1">
    <CurrentScreen />
    <Toasts />
    <DropZone />
  </main>
</div>

<style>
  .app {
    display: grid;
    grid-template: minmax(0, 1fr) / auto minmax(0, 1fr);
    height: 100%;
  }
</style>
