import type { Text } from '../../model/text.ts';
import type { Birth } from './birth-number.ts';
import { CHECK_DIGIT } from './messages.ts';

/** Draws `count` digits. */
export type Digits = (count: number) => string;

/** An identifier system that the forms know by name. */
export interface IdentifierKind {
  system: string;
  label: Text;
  /** The resource types that it identifies. */
  holders: string[];
  /** The values that exist, where they are few. */
  choices?: Record<string, Text>;
  /** Digits only, so that a number pad serves. */
  numeric?: true;
  /** Spaces, dots, hyphens and slashes are only for reading, and letters are capitals. */
  compact?: true;
  /** A warning about a compacted value. */
  check?: (value: string) => Text | undefined;
  /** Set where a value that passes it is a rodné číslo. */
  birthNumberRule?: (value: string) => Text | undefined;
  /** A candidate for a test value; those that fail `check` are drawn again. */
  make: (digits: Digits, birth?: Birth) => string;
}

export function checking(
  form: RegExp,
  expected: Text,
  addsUp: (value: string) => boolean = () => true,
): IdentifierKind['check'] {
  return (value) => (!form.test(value) ? expected : addsUp(value) ? undefined : CHECK_DIGIT);
}

export function lastDigitIs(digitFor: (digits: string) => number): (value: string) => boolean {
  return (value) => `${digitFor(value.slice(0, -1).replace(/^\D+/, ''))}` === value.slice(-1);
}

export function withDigit(digits: string, digitFor: (digits: string) => number): string {
  return digits + digitFor(digits);
}
