import { entryTables } from './entry-tables.ts';
import { partNamed, partsNamed, textOf } from './facts/fact.ts';
import type { Fact } from './facts/fact.ts';
import { packed, pairs, section } from './parts.ts';
import type { Part } from './parts.ts';
import { claim } from './words/sheet.ts';
import type { Sheet } from './words/sheet.ts';
import { headline, pairsOf, readerOf, untold } from './words/tell.ts';
import { narrativeParts } from './xhtml.ts';

/** A Narrative as its author wrote it. */
export function writtenParts(text: Fact | undefined, sheet: Sheet): Part[] {
  if (!text || !claim(text, sheet)) return [];
  if (text.value === undefined) return narrativeParts(textOf(text, 'div') ?? '');
  const paragraphs = String(text.value)
    .split(/\r?\n\s*\n/)
    .map((paragraph) => paragraph.trim());
  return paragraphs.filter(Boolean).map((paragraph) => ({ type: 'text', text: paragraph }));
}

export function sectionTitle(fact: Fact, sheet: Sheet): string {
  const title = partNamed(fact, 'title');
  // A profile's slice has a label in the reader's language, while its fixed title may not.
  if (fact.key?.includes(':') && (!title || title.implied)) return fact.label;
  const code = partNamed(fact, 'code');
  return title?.value?.toString() || (code && headline(code, sheet)) || fact.label;
}

/** What is yet to be told of a document's section, without its subsections. */
export function sectionContent(fact: Fact, sheet: Sheet): Part[] {
  claim(fact, sheet);
  readerOf(fact, sheet).drop('title', 'code');
  const written = writtenParts(partNamed(fact, 'text'), sheet);
  const entries = entryTables(
    partsNamed(fact, 'entry').filter((entry) => !entry.implied),
    sheet,
  );
  const others = untold(fact, sheet).filter(({ name }) => name !== 'section');
  return packed([...written, ...entries, ...pairs(pairsOf(others, sheet))]);
}

/** The same with its subsections. */
export function sectionParts(fact: Fact, sheet: Sheet): Part[] {
  const own = sectionContent(fact, sheet);
  const inner = partsNamed(fact, 'section');
  return [
    ...own,
    ...inner.flatMap((each) => section(sectionTitle(each, sheet), sectionParts(each, sheet))),
  ];
}
