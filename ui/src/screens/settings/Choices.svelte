<!-- @component A preference as a row of choices. One that cannot be kept springs back. -->
<script lang="ts" generics="Value extends string">
  import Radio from '$/components/Radio.svelte';
  import { attempt } from '$/components/toast.svelte';

  interface Props {
    label: string;
    value: Value;
    choices: { value: Value; label: string; lang?: string }[];
    keep: (value: Value) => Promise<void>;
  }

  let { label, value, choices, keep }: Props = $props();
  const name = $props.id();
  let shown = $derived(value);

  async function choose(next: Value) {
    await attempt(() => keep(next));
    if (shown === next) shown = value;
  }
</script>

<fieldset aria-label={label}>
  {#each choices as { lang, ...choice } (choice.value)}
    <span {lang}><Radio {name} {...choice} bind:group={shown} onchange={choose} /></span>
  {/each}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 24px;
  }
</style>
