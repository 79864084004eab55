import type { Text } from '../../../src/lib/model/text.ts';

export const EPR = 'http://fhir.ch/ig/ch-emed-epr/StructureDefinition/ch-emed-epr-';
export const AMOUNT_UNITS =
  'http://fhir.ch/ig/ch-emed-epr/ValueSet/ch-emed-epr-amount-quantity-unit-code';

export const PRESCRIBER = 'author:person';
export const MEDICINES = 'section:prescription';
export const REMARKS = 'section:annotation';
export const WEIGHT = 'section:vitalSigns';

/** All of them are model-translated. Czech is for the app's own pages; the document is never in it. */
export function words(en: string, de: string, fr: string, cs: string): Text {
  return { en, de, fr, cs };
}
