const SHARES = Array.from({ length: 12 }, (_, i) => `.share-${i + 1} { flex-grow: ${i + 1}; }`);

/** For `reportHtml`, in a page of its own or a shadow root. The app's colours apply where it sets them. */
export const REPORT_STYLE = `
.report { font: 0.9375rem/1.4 var(--font, system-ui, sans-serif); color: var(--text, #16202a); overflow-wrap: break-word; container-type: inline-size; }
p, h1, h2, h3, h4, h5, h6 { margin: 0; }
p + p { margin-top: 0.3em; }
.title { font-size: 1.45em; }
.byline { font-weight: 600; }
.mark { display: inline-block; margin: 0 0.5em 0.5em 0; padding: 0.1em 0.6em; border: 1px solid; border-radius: 0.25em; color: var(--danger, #a11d1d); font-weight: 600; }
.section { margin-top: 0.9em; }
.section > :first-child { margin-bottom: 0.3em; border-bottom: 1px solid; color: var(--accent, #17466b); font-size: 1.05em; }
.section .section { margin-top: 0.5em; }
.section .section > :first-child { border: 0; margin: 0; font-size: 1em; }
.box { padding: 0.5em 0.7em; border: 1px solid var(--edge, #aab4bd); border-radius: 0.25em; }
.label, .muted, .signatures { color: var(--muted, #4d5a66); }
.strikethrough { text-decoration: line-through; }
.underline { text-decoration: underline; }
.bold { font-weight: 600; }
.italics { font-style: italic; }
.right { text-align: right; }
a { color: var(--accent, #17466b); }
img { max-width: 100%; }
pre { white-space: pre-wrap; }
ul, ol { margin: 0.3em 0; }
.pairs { display: flex; flex-wrap: wrap; gap: 0.15em 1.6em; margin: 0.2em 0; }
.pairs p { margin: 0; max-width: 100%; }
.pairs .long { flex-basis: 100%; }
.list { display: grid; grid-template-columns: fit-content(60%) minmax(0, 1fr); column-gap: 0.8em; }
.list p { display: contents; }
table { width: 100%; margin: 0.4em 0; border-collapse: collapse; }
th, td { padding: 0.2em 0.45em; border: 1px solid var(--edge, #aab4bd); text-align: left; vertical-align: top; }
th, .shaded { background: var(--sunken, #eef2f5); }
th { font-size: 0.9em; }
.scrolls { overflow-x: auto; }
.center { text-align: center; }
.columns { display: flex; gap: 0 0.8em; }
.columns > div { flex-basis: 0; min-width: 0; }
${SHARES.join('\n')}
.signatures { display: flex; gap: 2em; margin-top: 2.5em; }
.signatures p { flex: 1; margin: 0; border-top: 1px solid; font-size: 0.85em; }
@container (max-width: 40rem) { .columns { display: block; } table { font-size: 0.85em; } }
@media print { .new-page { break-before: page; } tr, .box { break-inside: avoid; } .section > :first-child { break-after: avoid; } }
`;
