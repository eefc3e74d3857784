<script lang="ts">
  import Tick from './Tick.svelte';

  interface Props {
    checked: boolean;
    label: string;
    hint?: string;
    hideLabel?: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => unknown;
  }

  let { checked = $bindable(), onchange, ...rest }: Props = $props();
</script>

<Tick
  type="checkbox"
  {checked}
  {...rest}
  onchange={({ currentTarget }) => {
    checked = currentTarget.checked;
    onchange?.(currentTarget.checked);
  }}
/>
