import { v4 as uuid } from 'uuid';

export interface Random {
  /** In [0, 1). */
  next(): number;
  /** A whole number; both ends are possible. */
  between(min: number, max: number): number;
  pick<T>(options: readonly T[]): T;
  shuffled<T>(options: readonly T[]): T[];
  digits(count: number): string;
  uuid(): string;
}

/** Mulberry32, started from a hash of the text. The same text gives the same numbers everywhere. */
export function seeded(text: string): Random {
  let state = [...text].reduce(
    (hash, c) => Math.imul(hash ^ c.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
  function next(): number {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
  const between = (min: number, max: number): number => min + Math.floor(next() * (max - min + 1));
  return {
    next,
    between,
    pick: (options) => options[between(0, options.length - 1)],
    shuffled: (options) =>
      options
        .map((option) => ({ option, rank: next() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ option }) => option),
    digits: (count) => Array.from({ length: count }, () => between(0, 9)).join(''),
    uuid: () => uuid({ random: Uint8Array.from({ length: 16 }, () => between(0, 255)) }),
  };
}
