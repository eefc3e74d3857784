<!-- @component A question whose answer runs over several lines. It grows with its text. -->
<script lang="ts">
  interface Props {
    value: string;
    label: string;
    hint: string;
    /** What is wrong with the value. Replaces the hint. */
    problem?: string | null;
    placeholder?: string;
  }

  let { value = $bindable(), label, hint, problem, placeholder }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  <div class="box">
    <span aria-hidden="true" dir="auto">{value}&nbsp;</span>
    <textarea
      {id}
      {placeholder}
      dir="auto"
      rows="2"
      aria-invalid={problem ? true : undefined}
      aria-describedby="{id}-note"
      bind:value></textarea>
  </div>
  <p id="{id}-note" class="quiet small" class:problem>{problem ?? hint}</p>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  label {
    font-weight: 600;
  }
  .box {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  /* The unseen copy of the text gives the box its height. */
  .box > * {
    grid-area: 1 / 1;
    padding: 7px 10px;
    overflow: hidden;
    white-space: pre-wrap;
    overflow-wrap: break-word;
  }
  span {
    visibility: hidden;
  }
  textarea {
    outline: none;
    resize: none;
  }
  .problem {
    color: var(--bad);
  }
</style>
