import type { Attachment } from 'svelte/attachments';
import { REPORT_STYLE } from '../../rendition/style.ts';

let sheet: CSSStyleSheet | undefined;

/** On a phone a wide table scrolls. Squeezing it would break a drug's name or dose across lines. */
function letScroll(table: HTMLTableElement): void {
  const frame = Object.assign(document.createElement('div'), { className: 'scrolls', tabIndex: 0 });
  table.replaceWith(frame);
  frame.append(table);
}

/** Shows a document's content in a shadow root, where its classes and the app's cannot meet. */
export function showsContent(content: string | Node): Attachment {
  return (host) => {
    // A constructed sheet needs no exception in the Content-Security-Policy.
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(REPORT_STYLE);
    const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    if (typeof content === 'string') root.innerHTML = content;
    else root.replaceChildren(content);
    root.querySelectorAll('table').forEach(letScroll);
  };
}
