export * from './commands';
export * from './events';
export * from './failure';
export type * from './generated';
export * from './query.svelte';
