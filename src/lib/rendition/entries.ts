import { say } from '../model/text.ts';
import { partNamed, partsNamed, textOf } from './facts/fact.ts';
import type { Fact } from './facts/fact.ts';
import { WORDS } from './messages.ts';
import { packed, pairs, section, table } from './parts.ts';
import type { Part, Words } from './parts.ts';
import { claim } from './words/sheet.ts';
import type { Sheet } from './words/sheet.ts';
import { details, headline, pairsOf, readerOf, tell, untold } from './words/tell.ts';
import { title } from './words/titles.ts';
import { narrativeParts } from './xhtml.ts';

const AMOUNTS = ['value', 'component', 'dosage', 'dosageInstruction'];
const TIMES = ['effective', 'performed', 'onset', 'occurrence', 'sent', 'date'];

/** Statuses under which a record must not be read as current or true. */
const VOID = /^(stopped|cancelled|not-taken|not-done|entered-in-error|revoked)$/;

function rowOf(entry: Fact, sheet: Sheet): Words[] {
  const record = entry.target?.() ?? entry;
  if (!record.resource) return [tell(entry, sheet)];
  claim(entry, sheet);
  claim(record, sheet);
  const read = readerOf(record, sheet);
  const name = title(read);
  const components = pairsOf(partsNamed(record, 'component'), sheet).map(({ label, value }) =>
    value.includes(': ') ? value : `${label}: ${value}`,
  );
  const amount = [...AMOUNTS.map((each) => read.take(each, '\n')), ...components]
    .filter(Boolean)
    .join('\n');
  const time = TIMES.map((each) => read.take(each))
    .filter(Boolean)
    .join(', ');
  const voided = VOID.test(textOf(record, 'status') ?? '') ? read.take('status') : '';
  const rest = details(record, sheet);
  if (!name && !amount && !time && !voided && !rest) return [];
  const text = name || headline(record, sheet) || record.label;
  const first = voided
    ? [
        { text, struck: true },
        { text: ` – ${voided}`, bold: true },
      ]
    : text;
  return [first, amount, time, rest];
}

/** What is yet to be told of some entries: a table for each type of record. */
export function entryTables(entries: Fact[], sheet: Sheet): Part[] {
  const byType = new Map<string, Fact[]>();
  for (const entry of entries) {
    const { type } = entry.target?.() ?? entry;
    if (!byType.has(type)) byType.set(type, []);
    byType.get(type)!.push(entry);
  }
  return [...byType.values()].flatMap((group) => {
    const records = group.map((entry) => entry.target?.() ?? entry);
    const word = (key: 'item' | 'value' | 'when' | 'details'): string =>
      say(WORDS[key], sheet.language);
    const alike = records.every(({ label }) => label === records[0].label) && records[0].resource;
    const dosage = records
      .flatMap((record) => record.parts())
      .find(({ name }) => name.startsWith('dosage'));
    const head = [
      alike ? records[0].label : word('item'),
      dosage?.label ?? word('value'),
      word('when'),
      word('details'),
    ];
    return table(
      head,
      group.map((entry) => rowOf(entry, sheet)),
    );
  });
}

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
