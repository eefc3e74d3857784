<!-- @component Shows `checked` and only asks for a change, since the change may be refused. -->
<script lang="ts">
  interface Props {
    checked: boolean;
    label: string;
    disabled?: boolean;
    onchange: (checked: boolean) => unknown;
  }

  let { checked, label, disabled, onchange }: Props = $props();
</script>

<button
  type="button"
  role="switch"
  aria-checked={checked}
  aria-label={label}
  {disabled}
  onclick={() => onchange(!checked)}
></button>

<style>
  button {
    display: block;
    flex: none;
    width: 38px;
    height: 24px;
    padding: 2px;
    border: 3px solid transparent;
    border-radius: 12px;
    outline-offset: -1px;
    background: var(--control) padding-box;
  }
  button::before {
    content: '';
    display: block;
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--on-accent);
    transition: translate 0.12s;
  }
  [aria-checked='true'] {
    background-color: var(--accent);
  }
  [aria-checked='true']::before {
    translate: 14px;
  }
  :disabled {
    opacity: 0.5;
  }
</style>
