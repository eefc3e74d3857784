<script lang="ts">
  import { query } from '$/api';
  import Verbatim from '$/catalog/Verbatim.svelte';
  import Loaded from '$/components/Loaded.svelte';

  let { assistant, project }: { assistant: string; project: string | null } = $props();
  const text = query('catalog_html', () => ({ assistant, project }));
</script>

<Loaded query={text}>
  {#snippet children(html)}<Verbatim {html} />{/snippet}
</Loaded>
