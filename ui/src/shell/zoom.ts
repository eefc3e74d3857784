import { invoke } from '@tauri-apps/api/core';

const LEVELS = [0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];

const remembered = () =>
  LEVELS.find((level) => level === Number(localStorage.getItem('zoom'))) ?? 1;

function apply(value: number): Promise<void> {
  localStorage.setItem('zoom', String(value));
  return invoke('plugin:webview|set_webview_zoom', { value });
}

/** One step larger or smaller. Nought is the actual size. */
export function zoom(step: -1 | 0 | 1): Promise<void> {
  return apply(step === 0 ? 1 : (LEVELS[LEVELS.indexOf(remembered()) + step] ?? remembered()));
}

export async function restoreZoom(): Promise<void> {
  if (remembered() !== 1) await apply(remembered());
}
