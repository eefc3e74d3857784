import { invoke } from '@tauri-apps/api/core';
import { MediaQuery } from 'svelte/reactivity';
import { settings } from './settings';

export function followTheme(): void {
  const systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  let framed = 'system';
  $effect.pre(() => {
    // The copy in the page's storage paints the first frame, before the settings have arrived.
    const theme = settings.value?.preferences.theme ?? localStorage.getItem('theme') ?? 'system';
    const dark = theme === 'system' ? systemIsDark.current : theme === 'dark';
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    if (settings.value) localStorage.setItem('theme', theme);
    if (theme === framed) return;
    // The title bar and the menu.
    framed = theme;
    void invoke('plugin:window|set_theme', { value: theme === 'system' ? null : theme });
  });
}
