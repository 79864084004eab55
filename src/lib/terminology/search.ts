import { conceptKey } from './concepts.ts';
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
  /** For each entry, its words between spaces. Each of its names starts after a `^`. */
  words: string[];
  codes: string[];
}

export function indexEntries(entries: Entry[]): SearchIndex {
  const spaced = (text: string) => ` ${wordsOf(text).join(' ')} `;
  // Thousands of products share each substance.
  const shared = new Map<string, string>();
  const sharedWords = (text = '') => shared.get(text) ?? shared.set(text, spaced(text)).get(text);
  return {
    entries,
    words: entries.map(({ code, display, labels, product }) => {
      const names = new Set([...Object.values(labels ?? {}), display ?? code]);
      const substances = product?.substances.map((each) => sharedWords(each.display)) ?? [];
      const atc = product?.atc ? ` #${codeKey(product.atc.code)} ` : '';
      return [...names].map((name) => `^${spaced(name)}`).join('') + substances.join('') + atc;
    }),
    codes: entries.map(({ code }) => codeKey(code)),
  };
}

const RANKS = 5;

/** Ranks an entry from 0, the best; -1 if it does not match. */
function rankerFor(query: string): (words: string, code: string) => number {
  const typed = wordsOf(query);
  if (typed.length === 0) return () => (query.trim() ? -1 : 0);
  const starts = typed.map((word) => ` ${word}`);
  const numbers = starts.filter((word) => /\d/.test(word)).map((word) => `${word} `);
  const beginning = `^${starts[0]}`;
  const key = codeKey(query);
  const isCodeLike = /\d/.test(key);
  const atc = /^[a-z]\d\d/.test(key) && ` #${key}`;
  return (words, code) => {
    if (code === key) return 0;
    if (isCodeLike && code.startsWith(key)) return atc ? 1 : 3;
    for (const start of starts)
      if (!words.includes(start)) return atc && words.includes(atc) ? 4 : -1;
    if (!words.includes(beginning)) return 4;
    return numbers.every((number) => words.includes(number)) ? 1 : 2;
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
  const ranked: Entry[][] = Array.from({ length: RANKS }, () => []);
  for (const { entries, words, codes } of indexes) {
    for (let at = 0; at < entries.length; at++) {
      const rank = rankOf(words[at], codes[at]);
      if (rank < 0) continue;
      const entry = entries[at];
      const place = recentCodes.has(entry.code) ? recent.indexOf(conceptKey(entry)) : -1;
      if ((place < 0 && ranked[rank].length >= limit) || accepts?.(entry) === false) continue;
      if (place >= 0) recalled[place] ??= entry;
      else ranked[rank].push(entry);
    }
  }
  return [recalled, ...ranked].flat().slice(0, limit);
}
