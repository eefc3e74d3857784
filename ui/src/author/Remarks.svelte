<!-- @component A titled list of sentences, each with the same icon. Nothing if there are none. -->
<script lang="ts">
  import type { Icon, Tone } from '$/components/types';

  interface Props {
    title: string;
    remarks: string[];
    icon: Icon;
    tone: Tone;
  }

  let { title, remarks, icon: Glyph, tone }: Props = $props();
</script>

{#if remarks.length > 0}
  <div>
    <h3>{title}</h3>
    <ul>
      {#each remarks as remark, index (index)}
        <li><span style:color="var(--{tone})"><Glyph /></span>{remark}</li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  li {
    display: flex;
    gap: 8px;
    margin-top: 5px;
    overflow-wrap: anywhere;
  }
  span {
    display: flex;
    padding-top: 2px;
  }
</style>
