<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Button from '$/components/Button.svelte';
  import { go, route } from '$/shell/route.svelte';
  import { t } from '$/text';
</script>

<div>
  <Button
    kind="primary"
    icon={Plus}
    title={t('ui-add-skills')}
    aria-current={route.current.screen === 'add' ? 'page' : undefined}
    onclick={() => go({ screen: 'add' })}
  >
    <span>{t('ui-add-skills')}</span>
  </Button>
</div>

<style>
  div {
    display: grid;
    margin-bottom: 12px;
  }
  @media (width < 600px) {
    div > :global(button) {
      position: relative;
      padding-inline: 0;
    }
    span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  }
</style>
