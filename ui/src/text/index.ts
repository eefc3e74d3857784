export { setLanguage, t } from './catalogue.svelte';
export * from './format';
