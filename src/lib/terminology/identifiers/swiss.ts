import { gs1Digit, swissRegisterDigit, zsrLetter } from './check-digits.ts';
import { checking, lastDigitIs, withDigit } from './kind.ts';
import type { Digits, IdentifierKind } from './kind.ts';
import { expectedDigits, expectedForm } from './messages.ts';

function gs1Key(length: number, prefix: string, testPrefix = prefix) {
  const form = new RegExp(`^${prefix}\\d{${length - prefix.length}}$`);
  const expected = prefix ? expectedForm(prefix.padEnd(length, '·')) : expectedDigits(length);
  return {
    numeric: true,
    compact: true,
    check: checking(form, expected, lastDigitIs(gs1Digit)),
    make: (digits: Digits) =>
      withDigit(testPrefix + digits(length - testPrefix.length - 1), gs1Digit),
  } as const;
}

function withZsrLetter(digits: string): string {
  return `${zsrLetter(digits)}${digits}`;
}

const GLN = {
  label: { en: 'GLN', cs: 'GLN', de: 'GLN', fr: 'GLN' },
  // GS1 keeps the prefix 952 for examples, so a test value is nobody's.
  ...gs1Key(13, '', '952'),
};

export const SWISS_IDENTIFIERS: IdentifierKind[] = [
  { system: 'urn:oid:2.51.1.3', holders: ['Practitioner', 'Organization'], ...GLN },
  { system: 'http://www.gs1.org/gln', holders: [], ...GLN },
  { system: 'urn:oid:1.3.88', holders: [], ...GLN },
  {
    system: 'urn:oid:2.16.756.5.32',
    label: { en: 'AHV number', cs: 'Číslo AHV', de: 'AHV-Nummer', fr: 'Numéro AVS' },
    holders: ['Patient'],
    ...gs1Key(13, '756'),
  },
  {
    system: 'urn:oid:2.16.756.5.30.1.127.3.10.3',
    label: { en: 'EPR patient number', de: 'EPD-Patientennummer', fr: 'Numéro de patient DEP' },
    holders: ['Patient'],
    ...gs1Key(18, '76133761'),
  },
  {
    system: 'urn:oid:2.16.756.5.30.1.123.100.1.1.1',
    label: {
      en: 'Insurance card number',
      de: 'Versichertenkartennummer',
      fr: 'Numéro de carte d’assuré',
    },
    holders: ['Patient', 'Coverage'],
    numeric: true,
    compact: true,
    check: checking(/^807560\d{14}$/, expectedForm('807560'.padEnd(20, '·'))),
    make: (digits) => `807560${digits(14)}`,
  },
  {
    system: 'urn:oid:2.16.756.5.30.1.123.100.2.1.1',
    label: { en: 'ZSR number', de: 'ZSR-Nummer', fr: 'Numéro RCC' },
    holders: ['Practitioner', 'Organization'],
    compact: true,
    check: checking(
      /^[A-Z]\d{6}$/,
      expectedForm('A······'),
      (value) => zsrLetter(value.slice(1)) === value[0],
    ),
    make: (digits) => withZsrLetter(digits(6)),
  },
  {
    system: 'urn:oid:2.16.756.5.35',
    label: { en: 'Enterprise number (UID)', de: 'UID', fr: 'IDE' },
    holders: ['Organization'],
    compact: true,
    check: checking(
      /^CHE[1-9]\d{8}$/,
      expectedForm('CHE·········'),
      lastDigitIs(swissRegisterDigit),
    ),
    make: (digits) => `CHE${withDigit(digits(8), swissRegisterDigit)}`,
  },
  {
    system: 'urn:oid:2.16.756.5.45',
    label: { en: 'Workplace number (BER)', de: 'BUR-Nummer', fr: 'Numéro REE' },
    holders: ['Organization'],
    compact: true,
    check: checking(/^[AB][1-9]\d{7}$/, expectedForm('A········'), lastDigitIs(swissRegisterDigit)),
    make: (digits) => `A${withDigit(digits(7), swissRegisterDigit)}`,
  },
];
