<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Spinner from './Spinner.svelte';
  import type { Icon } from './types';

  interface Props extends HTMLButtonAttributes {
    kind?: 'primary' | 'plain' | 'quiet' | 'danger' | 'link';
    small?: boolean;
    icon?: Icon;
    /** Names a button that shows only its icon. */
    label?: string;
    /** Ignores clicks but keeps the focus, which `disabled` would drop. */
    busy?: boolean;
  }

  let {
    kind = 'plain',
    small,
    icon: Glyph,
    label,
    busy,
    onclick,
    children,
    ...rest
  }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  aria-disabled={busy || undefined}
  {...rest}
  class={[kind, { compact: small, square: !children }]}
  onclick={(event) => (busy ? event.preventDefault() : onclick?.(event))}
>
  {#if busy}<Spinner />{:else if Glyph}<Glyph />{/if}
  {@render children?.()}
</button>

<style>
  button {
    --height: 38px;
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 7px;
    max-width: 100%;
    min-height: var(--height);
    padding: 4px 14px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
  }
  .compact {
    --height: 30px;
    padding: 2px 10px;
    font-size: 13px;
  }
  .square {
    width: var(--height);
    padding: 0;
  }
  button:disabled {
    opacity: 0.5;
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:enabled:hover {
    background: var(--accent-hover);
  }
  .danger {
    background: var(--bad);
    color: var(--on-accent);
  }
  .plain {
    border-color: var(--line-strong);
    background: var(--raised);
    color: var(--text);
  }
  .quiet {
    color: var(--quiet);
  }
  :is(.plain, .quiet):enabled:hover {
    background: var(--hover);
    color: var(--text);
  }
  .link {
    --height: 24px;
    gap: 5px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    color: var(--accent);
  }
  .link:enabled:hover {
    text-decoration: underline;
  }
</style>
