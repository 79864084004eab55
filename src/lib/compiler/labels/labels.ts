import type { Text } from '../../model/text.ts';
import { asText, readTable } from './table.ts';
import { CARE_ELEMENTS } from './vocabulary/elements-care.ts';
import { COMMON_ELEMENTS } from './vocabulary/elements-common.ts';
import { DATATYPE_ELEMENTS } from './vocabulary/elements-datatypes.ts';
import { FINDING_ELEMENTS } from './vocabulary/elements-findings.ts';
import { MEDICATION_ELEMENTS } from './vocabulary/elements-medication.ts';
import { PEOPLE_ELEMENTS } from './vocabulary/elements-people.ts';
import { RECORD_ELEMENTS } from './vocabulary/elements-records.ts';
import { EXTENSIONS } from './vocabulary/extensions.ts';
import { MEASUREMENTS, PHRASES } from './vocabulary/phrases.ts';
import { SECTIONS } from './vocabulary/sections.ts';
import { TYPES } from './vocabulary/types.ts';

const elements = readTable(
  DATATYPE_ELEMENTS +
    PEOPLE_ELEMENTS +
    CARE_ELEMENTS +
    FINDING_ELEMENTS +
    MEDICATION_ELEMENTS +
    RECORD_ELEMENTS,
  '.',
);
const common = readTable(COMMON_ELEMENTS);
const types = readTable(TYPES);
const sections = readTable(SECTIONS);
const phrases = readTable(PHRASES);
const measurements = readTable(MEASUREMENTS);
const extensions = readTable(EXTENSIONS);

/** By the path where FHIR defines the element: `Patient.contact.name`, `Observation.value[x]`. */
export function elementLabel(basePath: string): Text | undefined {
  return asText(
    elements.get(basePath) ?? common.get(basePath.slice(basePath.lastIndexOf('.') + 1)),
  );
}

/** A resource type, or a datatype as one of the alternatives of a choice. */
export function typeLabel(type: string): Text | undefined {
  return asText(types.get(type));
}

/** By the section's LOINC code. */
export function sectionLabel(code: string): Text | undefined {
  return asText(sections.get(code));
}

/** By an Observation's LOINC code. */
export function measurementLabel(code: string): Text | undefined {
  return asText(measurements.get(code));
}

/** By a guide's English words, whatever their case and punctuation. */
export function phraseLabel(words: string | undefined): Text | undefined {
  const key = words
    ?.toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');
  return asText(phrases.get(key ?? ''));
}

/** By the extension's canonical. For a part of a complex extension, add the part's own `url`. */
export function extensionLabel(url: string, part?: string): Text | undefined {
  if (part === undefined) return asText(extensions.get(url));
  return asText(extensions.get(`${url}#${part}`) ?? common.get(part));
}

export function labelledElements(): string[] {
  return [...elements.keys()];
}
