<script lang="ts">
  import { partsHtml } from '../../rendition/html.ts';
  import type { Part } from '../../rendition/parts.ts';
  import { sanitised } from './sanitise.ts';
  import { showsContent } from './shadow.ts';

  /** Either Obligo's own parts, whose first heading has `level`, or a sender's narrative. */
  let { parts = [], level = 3, div }: { parts?: Part[]; level?: number; div?: string } = $props();

  const content = $derived(
    div === undefined ? `<div class="report">${partsHtml(parts, level)}</div>` : sanitised(div),
  );
</script>

{#if div || parts.length > 0}
  <div {@attach showsContent(content)}></div>
{/if}
