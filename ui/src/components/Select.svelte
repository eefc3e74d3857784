<!-- @component One choice out of a few, as a button that opens a menu. -->
<script lang="ts" generics="Value extends string">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { DropdownMenu } from 'bits-ui';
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

  function choose(next: Value) {
    value = next;
    onchange?.(next);
  }
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      <button {...props} class={quiet ? 'quiet' : 'boxed'}>
        <span class="visually-hidden">{label}</span>
        <span class="one-line">
          {shown ?? choices.find((choice) => choice.value === value)?.label}
        </span>
        <ChevronDown />
      </button>
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal to="main">
    <DropdownMenu.Content
      class="floating"
      aria-label={label}
      align={quiet ? 'end' : 'start'}
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      <DropdownMenu.RadioGroup bind:value={() => value, (next) => choose(next as Value)}>
        {#each choices as choice (choice.value)}
          <DropdownMenu.RadioItem class="floating-item" value={choice.value}>
            <bdi class="grow">{choice.label}</bdi>
            {#if choice.value === value}<Check />{/if}
          </DropdownMenu.RadioItem>
        {/each}
      </DropdownMenu.RadioGroup>
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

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
