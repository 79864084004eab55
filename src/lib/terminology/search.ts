import type { Language } from '../model/text.ts';
import { conceptKey, conceptLabel } from './concepts.ts';
import type { Entry } from './medicine.ts';

export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** `2,5MG` is the words `2.5` and `mg`, so that a search for 5 mg does not find it. */
function wordsOf(text: string): string[] {
  return (
    fold(text)
      .replace(/(\d),(\d)/g, '$1.$2')
      .match(/\d+(?:\.\d+)?|\p{L}+/gu) ?? []
  );
}

/** Codes are typed with or without their dots and leading zeros. */
function codeKey(code: string): string {
  return fold(code)
    .replace(/[\s.]/g, '')
    .replace(/^0+(?=\d)/, '');
}

export interface SearchIndex {
  entries: Entry[];
  /** For each entry, the words of its label between spaces, a `|`, then its other words. */
  words: string[];
  codes: string[];
}

export function indexEntries(entries: Entry[], language: Language): SearchIndex {
  const spaced = (text: string) => ` ${wordsOf(text).join(' ')} `;
  // Thousands of products share each substance.
  const shared = new Map<string, string>();
  const sharedWords = (text = '') => shared.get(text) ?? shared.set(text, spaced(text)).get(text);
  return {
    entries,
    words: entries.map((entry) => {
      const { display, labels, product } = entry;
      const label = conceptLabel(entry, language);
      const names = [...Object.values(labels ?? {}), display ?? label].filter(
        (name) => name !== label,
      );
      const substances = product?.substances.map((each) => sharedWords(each.display)) ?? [];
      const atc = product?.atc ? ` #${codeKey(product.atc.code)} ` : '';
      return [spaced(label), '|', ...names.map(spaced), ...substances, atc].join('');
    }),
    codes: entries.map(({ code }) => codeKey(code)),
  };
}

/** How an entry matches, the best first. */
const RANK = { code: 0, wholeNumbers: 1, labelStart: 2, label: 3, codeStart: 4, otherWords: 5 };
const NO_MATCH = -1;

function rankerFor(query: string): (words: string, code: string) => number {
  const starts = wordsOf(query).map((word) => ` ${word}`);
  const key = codeKey(query);
  if (starts.length === 0) return (_, code) => (!key || code.startsWith(key) ? 0 : NO_MATCH);
  const numbers = starts.filter((word) => /\d/.test(word)).map((word) => `${word} `);
  const hasDigit = /\d/.test(key);
  // `I21` or `N02B` is surely a code, while `20` may as well be a strength.
  const isClassCode = /^[a-z]\d\d/.test(key);
  const atc = ` #${key}`;
  return (words, code) => {
    if (code === key) return RANK.code;
    if (isClassCode && (code.startsWith(key) || words.includes(atc))) return RANK.wholeNumbers;
    let last = 0;
    for (const start of starts) {
      const at = words.indexOf(start);
      if (at < 0) return hasDigit && code.startsWith(key) ? RANK.codeStart : NO_MATCH;
      last = Math.max(last, at);
    }
    if (last > words.indexOf('|')) return RANK.otherWords;
    if (!words.startsWith(starts[0])) return RANK.label;
    return numbers.every((number) => words.includes(number)) ? RANK.wholeNumbers : RANK.labelStart;
  };
}

export interface SearchOptions {
  limit: number;
  /** The keys of recent choices, the latest first. Those that match come before all else. */
  recent?: string[];
  accepts?: (entry: Entry) => boolean;
}

/** Every typed word must start a word of the entry, unless all of it starts the entry's code. */
export function search(indexes: SearchIndex[], query: string, options: SearchOptions): Entry[] {
  const { limit, recent = [], accepts } = options;
  const rankOf = rankerFor(query);
  const recentCodes = new Set(recent.map((key) => key.slice(key.indexOf('|') + 1)));
  const recalled: Entry[] = [];
  const ranked: Entry[][] = Object.keys(RANK).map(() => []);
  for (const { entries, words, codes } of indexes) {
    for (let at = 0; at < entries.length; at++) {
      const rank = rankOf(words[at], codes[at]);
      if (rank === NO_MATCH) continue;
      const entry = entries[at];
      const place = recentCodes.has(entry.code) ? recent.indexOf(conceptKey(entry)) : -1;
      if ((place < 0 && ranked[rank].length >= limit) || accepts?.(entry) === false) continue;
      if (place >= 0) recalled[place] ??= entry;
      else ranked[rank].push(entry);
    }
  }
  return [recalled, ...ranked].flat().slice(0, limit);
}
