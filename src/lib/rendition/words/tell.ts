import { say } from '../../model/text.ts';
import { partNamed, partsNamed, textOf } from '../facts/fact.ts';
import type { Fact } from '../facts/fact.ts';
import { ABSENCES, WORDS } from '../messages.ts';
import type { Pair } from '../parts.ts';
import { plainTextOf } from '../xhtml.ts';
import { DAY_TIMES } from './day-times.ts';
import { formatMoment, formatNumber, formatTime, inLine, joinWords } from './format.ts';
import type { Reader } from './phrases.ts';
import { claim, newSheet } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { phraseFor } from './titles.ts';

function primitive({ name, type, value, meaning }: Fact, { language }: Sheet): string {
  if (value === undefined) return '';
  if (typeof value === 'boolean') return say(value ? WORDS.yes : WORDS.no, language);
  const text = String(value);
  if (type === 'decimal') return formatNumber(text, language);
  if (type === 'date' || type === 'dateTime' || type === 'instant')
    return formatMoment(text, language);
  if (name === 'when' && Object.hasOwn(DAY_TIMES, text)) return say(DAY_TIMES[text], language);
  if (type === 'time') return formatTime(text);
  if (type === 'base64Binary') return say(WORDS.file, language);
  return meaning ?? (/^urn:uuid:[\da-f-]{36}$/i.test(text) ? '' : text.trim());
}

export function readerOf(fact: Fact, sheet: Sheet): Reader {
  const claimed = (name: string): Fact[] =>
    partsNamed(fact, name).filter((part) => claim(part, sheet));
  return {
    fact,
    language: sheet.language,
    take: (name, separator) => {
      const parts = partsNamed(fact, name).filter((part) => !part.implied);
      return joinWords(
        parts.map((part) => tell(part, sheet)),
        separator,
      );
    },
    raw: (name) => {
      claimed(name);
      const part = partNamed(fact, name);
      return part?.confidential && sheet.narrative
        ? ''
        : (part?.typed ?? String(part?.value ?? ''));
    },
    brief: !!sheet.brief,
    drop: (...names) => names.forEach(claimed),
    within: (name, phrase) =>
      joinWords(
        claimed(name).map((part) =>
          joinWords([phrase(readerOf(part, sheet)), details(part, sheet)]),
        ),
        '; ',
      ),
  };
}

// A resource's own narrative repeats its data, and its language is the document's.
const isEcho = (owner: Fact, part: Fact): boolean =>
  !!owner.resource && (part.type === 'Narrative' || part.name === 'language');

function isObvious(part: Fact, { about }: Sheet): boolean {
  if (!about || !/^(subject|patient|beneficiary|encounter|context)$/.test(part.name)) return false;
  const id = part.target?.()?.id;
  return id !== undefined && about.includes(id);
}

/** The parts that are yet to be told. */
export function untold(fact: Fact, sheet: Sheet): Fact[] {
  return fact
    .parts()
    .filter(
      (part) =>
        !part.implied &&
        !sheet.shown.has(part.id) &&
        !isEcho(fact, part) &&
        !isObvious(part, sheet),
    );
}

/** Tells facts under their labels, short repeats together. */
export function pairsOf(facts: Fact[], sheet: Sheet): Pair<string>[] {
  const pairs: Pair<string>[] = [];
  for (const fact of facts) {
    const value = tell(fact, sheet);
    if (!value) continue;
    const last = pairs.at(-1);
    const short = !/[:;\n]/.test(value) && value.length < 40;
    if (short && last?.label === fact.label && !last.value.includes(':'))
      last.value += `; ${value}`;
    else pairs.push({ label: fact.label, value });
  }
  return pairs;
}

/** All that is yet to be told of an item, each part with its label: `route: oral`. */
export function detailList(fact: Fact, sheet: Sheet): string[] {
  if (sheet.brief) return [];
  return pairsOf(untold(fact, sheet), sheet).map(
    ({ label, value }) => `${inLine(label, sheet.language)}: ${value}`,
  );
}

export function details(fact: Fact, sheet: Sheet): string {
  return detailList(fact, sheet).join('; ');
}

/** What names an item, whether or not it has been told. */
export function headline(fact: Fact, sheet: Sheet): string {
  const shown = sheet.brief ? sheet.shown : new Set<string>();
  return tell(fact, { ...sheet, shown, brief: true });
}

/** A record further down a chain of references is named, and told elsewhere. */
const DEEPEST = 4;

function reference(fact: Fact, sheet: Sheet): string {
  const { take, drop } = readerOf(fact, sheet);
  const target = fact.target?.();
  drop('reference', 'type');
  if (!target) {
    const elsewhere = textOf(fact, 'reference') && say(WORDS.notInDocument, sheet.language);
    return take('display') || take('identifier') || elsewhere || '';
  }
  const inner = { ...sheet, depth: (sheet.depth ?? 0) + 1 };
  if (inner.depth > 2 * DEEPEST) return target.label;
  const named =
    sheet.brief || inner.depth > DEEPEST || sheet.standsApart(target) || sheet.shown.has(target.id);
  const words = named ? headline(target, inner) : tell(target, inner);
  if (words && words.includes(textOf(fact, 'display') ?? '')) drop('display');
  const nameless = named && !words && untold(target, { ...sheet, shown: new Set() }).length > 0;
  return words || take('display') || (nameless ? target.label : '');
}

function narrative(fact: Fact, sheet: Sheet): string {
  const { raw, drop } = readerOf(fact, sheet);
  drop('status');
  const div = raw('div');
  return primitive(fact, sheet) || plainTextOf(div);
}

function lead(fact: Fact, sheet: Sheet): string {
  if (fact.type === 'Reference') return reference(fact, sheet);
  if (fact.type === 'Narrative') return narrative(fact, sheet);
  if (fact.value !== undefined) return primitive(fact, sheet);
  return phraseFor(fact)(readerOf(fact, sheet));
}

/** What the profile fixes for an item that the author only had to choose. */
function fixedWords(fact: Fact, { language }: Sheet): string {
  const stated = (each: Fact): Fact => ({
    ...each,
    implied: undefined,
    chosen: undefined,
    parts: () => each.parts().map(stated),
  });
  const coded = fact.type === 'Coding' || fact.type === 'CodeableConcept';
  return (coded && headline(stated(fact), newSheet(language))) || say(WORDS.yes, language);
}

/** An item in words, without whatever the sheet has told already. */
export function tell(fact: Fact, sheet: Sheet): string {
  if (!claim(fact, sheet)) return '';
  const { language } = sheet;
  const { typed, absent } = fact;
  const reason =
    absent && say(Object.hasOwn(ABSENCES, absent) ? ABSENCES[absent] : WORDS.unknown, language);
  const first = joinWords(
    [lead(fact, sheet), typed && say(WORDS.notUnderstood, language, { text: typed }), reason],
    ' ',
  );
  // A street line's extensions only repeat its parts.
  if (typeof fact.value === 'string') {
    for (const part of fact.parts())
      if (fact.value.includes(textOf(part, 'value') ?? '\0')) claim(part, sheet);
  }
  const rest = details(fact, sheet);
  if (first && rest) return `${first} (${rest})`;
  const isAllFixed = fact.chosen && !fact.target && fact.parts().every((part) => part.implied);
  return first || rest || (isAllFixed ? fixedWords(fact, sheet) : '');
}
