<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Icon } from './types';

  interface Props extends HTMLInputAttributes {
    value: string;
    label: string;
    hideLabel?: boolean;
    hint?: string;
    /** What is wrong with the value. Replaces the hint. */
    problem?: string;
    icon?: Icon;
    input?: HTMLInputElement;
    /** Shown inside the box, after the text. */
    end?: Snippet;
  }

  let {
    value = $bindable(),
    input = $bindable(),
    label,
    hideLabel,
    hint,
    problem,
    icon: Glyph,
    end,
    ...rest
  }: Props = $props();
  const id = $props.id();
  const note = $derived(problem ?? hint);
</script>

<div class="field">
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  <div class="box">
    {#if Glyph}<Glyph />{/if}
    <input
      {id}
      dir="auto"
      autocomplete="off"
      spellcheck="false"
      aria-invalid={problem ? true : undefined}
      aria-describedby={note && `${id}-note`}
      {...rest}
      bind:value
      bind:this={input}
    />
    {@render end?.()}
  </div>
  {#if note}<p id="{id}-note" class="quiet small" class:problem>{note}</p>{/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 6px;
  }
  label {
    font-weight: 600;
  }
  .box {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-inline: 10px 4px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--quiet);
  }
  .box:has(input:focus) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  input {
    flex: 1;
    width: 0;
    height: 35px;
    outline: none;
    color: var(--text);
    text-overflow: ellipsis;
  }
  .problem {
    color: var(--bad);
  }
</style>
