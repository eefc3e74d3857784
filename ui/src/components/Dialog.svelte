<!-- @component A modal question. It is open for as long as it is mounted; see also `ask`. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { t } from '$/text';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    description?: string;
    wide?: boolean;
    onclose: () => void;
    children?: Snippet;
    /** The buttons, with the main one last. */
    actions?: Snippet;
  }

  let { title, description, wide, onclose, children, actions }: Props = $props();
</script>

<Dialog.Root bind:open={() => true, (open) => open || onclose()}>
  <Dialog.Portal to="main">
    <div class="scrim">
      <Dialog.Content preventScroll={false}>
        {#snippet child({ props })}
          <div {...props} class="dialog" class:wide>
            <div class="body">
              <div class="heading">
                <Dialog.Title level={2} class="dialog-title">{title}</Dialog.Title>
                {#if description}
                  <Dialog.Description class="quiet">{description}</Dialog.Description>
                {/if}
              </div>
              {@render children?.()}
            </div>
            {#if actions}<div class="actions">{@render actions()}</div>{/if}
            <div class="close">
              <Button kind="quiet" small icon={X} label={t('ui-close')} onclick={onclose} />
            </div>
          </div>
        {/snippet}
      </Dialog.Content>
    </div>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .scrim {
    position: fixed;
    inset: 0;
    z-index: 20;
    display: flex;
    align-items: center;
    justify-content: center;
    padding: 16px;
    background: var(--scrim);
  }
  .dialog {
    position: relative;
    display: flex;
    flex-direction: column;
    width: min(540px, 100%);
    max-height: 100%;
    border: 1px solid var(--line-strong);
    border-radius: 14px;
    background: var(--page);
    box-shadow: var(--shadow);
  }
  .wide {
    width: min(880px, 100%);
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 16px;
    padding: 22px 24px 24px;
    overflow-y: auto;
  }
  .heading {
    display: grid;
    gap: 4px;
    padding-inline-end: 24px;
    overflow-wrap: anywhere;
  }
  .heading :global(.dialog-title) {
    font-size: 18px;
    font-weight: 700;
    letter-spacing: -0.01em;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 8px;
    padding: 12px 24px;
    border-top: 1px solid var(--line);
  }
  .close {
    position: absolute;
    inset-block-start: 16px;
    inset-inline-end: 14px;
  }
</style>
