<!-- @component How full something is, or how far along. Say the same in words beside it. -->
<script lang="ts">
  interface Props {
    label: string;
    value: number;
    max: number;
    /** What a planned change would add, drawn lighter. */
    added?: number;
    role?: 'meter' | 'progressbar';
  }

  let { label, value, max, added = 0, role = 'meter' }: Props = $props();
  const percent = (amount: number) => (max > 0 ? Math.min(100, (amount / max) * 100) : 0);
</script>

<div
  {role}
  aria-label={label}
  aria-valuemin={0}
  aria-valuemax={100}
  aria-valuenow={Math.round(percent(value + added))}
  class:over={value + added > max}
>
  <span style:width="{percent(value)}%"></span>
  <span class="added" style:width="{percent(value + added) - percent(value)}%"></span>
</div>

<style>
  div {
    display: flex;
    height: 8px;
    overflow: hidden;
    border-radius: 4px;
    background: var(--line);
    color: var(--accent);
  }
  .over {
    color: var(--caution);
  }
  span {
    background: currentColor;
  }
  .added {
    opacity: 0.5;
  }
</style>
