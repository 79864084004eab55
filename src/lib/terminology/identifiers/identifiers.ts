import { validate as isUuid } from 'uuid';
import type { Text } from '../../model/text.ts';
import { birthOf } from './birth-number.ts';
import type { Birth } from './birth-number.ts';
import { CZECH_IDENTIFIERS } from './czech.ts';
import type { IdentifierKind } from './kind.ts';
import { SWISS_IDENTIFIERS } from './swiss.ts';

const KINDS = new Map(
  [...CZECH_IDENTIFIERS, ...SWISS_IDENTIFIERS].map((kind) => [kind.system, kind]),
);

export function identifierKind(system: string | undefined): IdentifierKind | undefined {
  return KINDS.get(system ?? '');
}

/** The kinds that can identify a resource of this type. */
export function identifierKindsFor(resourceType: string): IdentifierKind[] {
  return [...KINDS.values()].filter(({ holders }) => holders.includes(resourceType));
}

/** The value as a document carries it: `850615/0015` without its slash. Anything odd stays as typed. */
export function normaliseIdentifier(system: string | undefined, typed: string): string {
  if (system === 'urn:ietf:rfc:3986' && isUuid(typed.trim()))
    return `urn:uuid:${typed.trim().toLowerCase()}`;
  const compacted = typed.replace(/[\s./-]/g, '').toUpperCase();
  return identifierKind(system)?.compact && /^[A-Z]{0,3}\d+$/.test(compacted)
    ? compacted
    : typed.trim();
}

/** A warning about the value's form or check digit. It is never a reason to refuse the value. */
export function checkIdentifier(system: string | undefined, value: string): Text | undefined {
  return identifierKind(system)?.check?.(normaliseIdentifier(system, value));
}

/** The birth date and sex that an identifier tells, unless its check digit casts doubt on them. */
export function birthFromIdentifier(system: string | undefined, value: string): Birth | undefined {
  const rule = identifierKind(system)?.birthNumberRule;
  return rule && !rule(normaliseIdentifier(system, value)) ? birthOf(value) : undefined;
}

/**
 * A valid value for test data, or undefined for an unknown system. `random` gives numbers in [0, 1).
 * A birth number agrees with `birth`, if that is a past day on which such numbers could be issued.
 */
export function testIdentifier(
  system: string,
  random: () => number,
  birth?: Birth,
): string | undefined {
  const kind = identifierKind(system);
  if (!kind) return undefined;
  const digits = (count: number) =>
    Array.from({ length: count }, () => Math.floor(random() * 10)).join('');
  for (let attempt = 0; attempt < 200; attempt++) {
    const value = kind.make(digits, attempt === 0 ? birth : undefined);
    if (!kind.check?.(value)) return value;
  }
  throw new Error(`The random source gave no valid value for ${system}`);
}
