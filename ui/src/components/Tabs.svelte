<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Choice } from './types';

  interface Props {
    value: Value;
    tabs: Choice<Value>[];
    label: string;
    /** The panel of the chosen tab. The others are not rendered. */
    children: Snippet<[Value]>;
  }

  let { value = $bindable(), tabs, label, children }: Props = $props();
</script>

<Tabs.Root bind:value={() => value, (next) => (value = next as Value)}>
  <Tabs.List aria-label={label}>
    {#snippet child({ props })}
      <div {...props} class="list">
        {#each tabs as tab (tab.value)}
          <Tabs.Trigger value={tab.value}>{tab.label}</Tabs.Trigger>
        {/each}
      </div>
    {/snippet}
  </Tabs.List>
  {#each tabs as tab (tab.value)}
    <Tabs.Content value={tab.value}>
      {#if tab.value === value}<div class="panel">{@render children(value)}</div>{/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

<style>
  .list {
    display: flex;
    flex-wrap: wrap;
    column-gap: 22px;
    box-shadow: inset 0 -1px var(--line);
  }
  .list :global(button) {
    padding: 8px 0 7px;
    border-bottom: 2px solid transparent;
    color: var(--quiet);
  }
  .list :global(button:hover) {
    color: var(--text);
  }
  .list :global([aria-selected='true']) {
    border-color: var(--accent);
    color: var(--text);
    font-weight: 600;
  }
  .panel {
    padding-top: 18px;
  }
</style>
