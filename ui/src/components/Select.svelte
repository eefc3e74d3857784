<!-- @component One choice out of a few, as a button that opens a menu. -->
<script lang="ts" generics="Value extends string">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { waitingFor } from '$/api/waiting';
  import { Popup } from './popup.svelte';
  import type { Choice } from './types';

  interface Props {
    value: Value;
    choices: Choice<Value>[];
    /** What is being chosen, for screen readers. */
    label: string;
    /** The words on the button, when they are not the choice's own. */
    shown?: string;
    quiet?: boolean;
    onchange?: (value: Value) => unknown;
  }

  let { value = $bindable(), choices, label, shown, quiet, onchange }: Props = $props();

  const popup = new Popup();
  const chosen = $derived(choices.findIndex((choice) => choice.value === value));

  function choose(next: Value) {
    value = next;
    onchange?.(next);
  }
</script>

<button type="button" {...popup.trigger('menu')} class={quiet ? 'quiet' : 'boxed'}>
  <span class="visually-hidden">{label}</span>
  <span class="one-line">{shown ?? choices[chosen]?.label}</span>
  <ChevronDown />
</button>
{#if popup.anchor}
  {#await waitingFor(import('./Dropdown.svelte')) then { default: Dropdown }}
    {@const items = choices.map(({ value, label }) => ({ label, run: () => choose(value) }))}
    <Dropdown {popup} {label} align={quiet ? 'end' : 'start'} {items} {chosen} />
  {/await}
{/if}

<style>
  button {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: 5px;
    max-width: 100%;
    height: 27px;
    border-radius: var(--radius);
    font-size: var(--small);
  }
  button :global(svg) {
    width: 14px;
  }
  .boxed {
    padding-inline: 9px 7px;
    border: 1px solid var(--line-strong);
    background: var(--raised);
    font-weight: 500;
  }
  .boxed:hover {
    background: var(--hover);
  }
  .quiet:hover {
    color: var(--text);
  }
</style>
