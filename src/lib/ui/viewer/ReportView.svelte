<script lang="ts">
  import { reportHtml } from '../../rendition/html.ts';
  import type { Report } from '../../rendition/parts.ts';
  import { showsContent } from './shadow.ts';

  /** `level` is that of the report's title among the page's headings. */
  let { report, level = 2 }: { report: Report; level?: number } = $props();
</script>

<div data-report {@attach showsContent(reportHtml(report, level))}></div>
