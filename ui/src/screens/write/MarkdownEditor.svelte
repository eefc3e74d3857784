<script lang="ts">
  import { onDestroy } from 'svelte';
  import { waitingFor } from '$/api/waiting';
  import type { createEditor } from './codemirror';

  interface Props {
    value: string;
    label: string;
    hint: string;
    placeholder?: string;
    /** In a fixed-width font, without colours. */
    plain?: boolean;
  }

  let { value = $bindable(), label, hint, placeholder = '', plain = false }: Props = $props();
  const id = $props.id();
  let editor = $state.raw<ReturnType<typeof createEditor>>();

  async function start(box: Element) {
    const { createEditor } = await import('./codemirror');
    if (!box.isConnected) return;
    editor = createEditor(box, {
      text: value,
      plain,
      placeholder,
      attributes: { 'aria-labelledby': id, 'aria-describedby': `${id}-note`, tabindex: '0' },
      onchange: (text) => (value = text),
    });
  }

  $effect(() => editor?.show(value));
  onDestroy(() => editor?.destroy());
</script>

<div class="field">
  <strong {id}>{label}</strong>
  <div class="box" class:plain {@attach (box) => void waitingFor(start(box))}></div>
  <p id="{id}-note" class="quiet small">{hint}</p>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .box {
    --least: max(150px, 100vh - 456px);
    min-height: var(--least);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .plain {
    --least: max(150px, 100vh - 250px);
    font-family: var(--mono);
    font-size: 13px;
  }
</style>
