import type { FieldOptions, FieldsOptions } from '../../../src/lib/model/definition.ts';
import type { Item } from '../../../src/lib/model/draft.ts';
import type { Text } from '../../../src/lib/model/text.ts';

export const SNOMED = 'http://snomed.info/sct';
export const UCUM = 'http://unitsofmeasure.org';
export const HL7 = 'http://terminology.hl7.org/CodeSystem/';

export function ems(id: string): string {
  return `https://hl7.cz/fhir/cz-ems/StructureDefinition/${id}`;
}

export function fhir(type: string): string {
  return `http://hl7.org/fhir/StructureDefinition/${type}`;
}

export function core(id: string): string {
  return `https://hl7.cz/fhir/core/StructureDefinition/${id}`;
}

export function words(cs: string, en: string): Text {
  return { cs, en };
}

export function starter(list: string): string {
  return `urn:obligo:starter:${list}`;
}

export function named(cs: string, en: string): FieldOptions {
  return { label: { cs, en } };
}

/** In view at every level, under this label. */
export function asked(cs: string, en: string, more: FieldOptions = {}): FieldOptions {
  return { label: { cs, en }, show: 'L1', ...more };
}

/** Bookkeeping that a crew need not see, with the value that it nearly always has. */
export function usually(item: Item): FieldOptions {
  return { default: item, show: 'more' };
}

/** A code from one of HL7's own code systems. */
export function coded(system: string, code: string): Item {
  return { coding: [{ system: HL7 + system, code }] };
}

export const MORE: FieldOptions = { show: 'more' };

/** Leaves out the fields that `keys` lists, with spaces between them. */
export function never(keys: string): FieldsOptions {
  return Object.fromEntries(keys.split(/\s+/).map((key) => [key, { show: 'never' }]));
}
