import './styles/base.css';
import { mount } from 'svelte';
import { call } from './api';
import App from './shell/App.svelte';
import { restoreZoom } from './shell/zoom';
import { setLanguage } from './text';

addEventListener('error', ({ filename: script, lineno: line, colno: column }) => {
  if (script) void call('log_page_failure', { script, line, column });
});

void restoreZoom();
void setLanguage(new URLSearchParams(location.search).get('language') ?? 'en').then(() =>
  mount(App, { target: document.body }),
);
