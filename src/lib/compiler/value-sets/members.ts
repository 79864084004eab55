import type { Concept, ValueSet } from '../../model/codes.ts';
import { conceptKey } from '../../terminology/concepts.ts';

type Code = Pick<Concept, 'system' | 'code'>;

/** A set of codes that may be only partly known. Its members mean what a ValueSet's do. */
export interface Members {
  concepts: Map<string, Concept>;
  open: Set<string>;
  whole: Set<string>;
  excluded: Map<string, Code>;
}

export function membersOf(concepts: Concept[], open: string[] = [], whole: string[] = []): Members {
  return {
    concepts: new Map(concepts.map((concept) => [conceptKey(concept), concept])),
    open: new Set([...open, ...whole]),
    whole: new Set(whole),
    excluded: new Map(),
  };
}

function isOpen(set: Members, system: string): boolean {
  return set.open.has(system) || set.open.has('*');
}

/** Undefined when it can't be told. */
function has(set: Members, code: Code): boolean | undefined {
  const key = conceptKey(code);
  if (set.concepts.has(key)) return true;
  if (set.excluded.has(key) || !isOpen(set, code.system)) return false;
  return set.whole.has(code.system) || undefined;
}

type Verdict = (first: boolean | undefined, second: boolean | undefined) => boolean | undefined;

/** Whether a code of the system that neither set names is a member. */
function hasUnnamed(set: Members, system: string): boolean | undefined {
  return set.whole.has(system) || (isOpen(set, system) ? undefined : false);
}

// Three-valued logic, once for each system's unnamed codes and once for each named code.
function combine(first: Members, second: Members, verdict: Verdict): Members {
  const result = membersOf([]);
  for (const system of new Set([...first.open, ...second.open])) {
    const member = verdict(hasUnnamed(first, system), hasUnnamed(second, system));
    if (member !== false) result.open.add(system);
    if (member) result.whole.add(system);
  }
  const refused: Code[] = [];
  const named = [first.concepts, second.concepts, first.excluded, second.excluded];
  for (const [key, code] of named.flatMap((codes) => [...codes])) {
    const member = verdict(has(first, code), has(second, code));
    if (member === undefined) {
      result.open.add(code.system);
      result.whole.delete(code.system);
    } else if (!member) refused.push(code);
    else if (!result.concepts.has(key)) result.concepts.set(key, code);
  }
  for (const { system, code } of refused) {
    if (isOpen(result, system)) result.excluded.set(conceptKey({ system, code }), { system, code });
  }
  return result;
}

export function union(first: Members, second: Members): Members {
  return combine(first, second, (a, b) => a || b || (a === b ? a : undefined));
}

const both: Verdict = (a, b) => (a === false || b === false ? false : a && b);

export function intersection(first: Members, second: Members): Members {
  return combine(first, second, both);
}

export function difference(first: Members, second: Members): Members {
  return combine(first, second, (a, b) => both(a, b === undefined ? undefined : !b));
}

export function toValueSet(url: string, { concepts, open, whole, excluded }: Members): ValueSet {
  return {
    url,
    concepts: [...concepts.values()],
    ...(open.size > 0 && { open: [...open] }),
    ...(whole.size > 0 && { whole: [...whole] }),
    ...(excluded.size > 0 && { excluded: [...excluded.values()] }),
  };
}
