<!-- @component The look that Checkbox and Radio share: a native input, its label and a hint. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    hint?: string;
    hideLabel?: boolean;
  }

  let { label, hint, hideLabel, ...input }: Props = $props();
  const id = $props.id();
</script>

<label>
  <span class="box">
    <input {...input} aria-labelledby="{id}-label" aria-describedby={hint && `${id}-hint`} />
    {#if input.type === 'checkbox'}<Check />{/if}
  </span>
  <span class={hideLabel ? 'visually-hidden' : 'words'}>
    <span id="{id}-label">{label}</span>
    {#if hint}<span id="{id}-hint" class="quiet small">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    position: relative;
    display: flex;
    gap: 9px;
    width: fit-content;
    padding-block: 2px;
    cursor: pointer;
  }
  label:has(:disabled) {
    color: var(--quiet);
    cursor: default;
  }
  .words {
    display: grid;
    gap: 2px;
    min-width: 0;
  }
  .box {
    display: grid;
    flex: none;
    place-items: center;
    height: 20px;
  }
  .box > :global(*) {
    grid-area: 1 / 1;
  }
  .box > :global(svg) {
    z-index: 0;
    width: 12px;
    color: var(--on-accent);
    stroke-width: 12%;
    visibility: hidden;
    pointer-events: none;
  }
  input {
    width: 18px;
    height: 18px;
    border: 1px solid var(--control);
    border-radius: 5px;
    background: var(--raised);
    appearance: none;
    cursor: inherit;
  }
  input:disabled {
    opacity: 0.5;
  }
  input:checked + :global(svg) {
    visibility: visible;
  }
  [type='checkbox']:checked {
    border-color: var(--accent);
    background: var(--accent);
  }
  [type='radio'] {
    border-radius: 50%;
  }
  [type='radio']:checked {
    border: 5px solid var(--accent);
  }
</style>
