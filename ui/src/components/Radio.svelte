<!-- @component One of the choices that share a `name`. Put them in a fieldset with a legend. -->
<script lang="ts" generics="Value extends string">
  import Tick from './Tick.svelte';

  interface Props {
    name: string;
    value: Value;
    /** The value that is chosen now. */
    group: Value | undefined;
    label: string;
    hint?: string;
    disabled?: boolean;
    onchange?: (value: Value) => unknown;
  }

  let { group = $bindable(), value, onchange, ...rest }: Props = $props();
</script>

<Tick
  type="radio"
  {value}
  checked={group === value}
  {...rest}
  onchange={() => {
    group = value;
    onchange?.(value);
  }}
/>
