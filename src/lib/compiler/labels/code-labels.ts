import type { Concept } from '../../model/codes.ts';
import { conceptKey } from '../../terminology/concepts.ts';
import { PEOPLE_CODES } from './vocabulary/codes-people.ts';
import { readTable } from './table.ts';
import type { Labels } from './table.ts';

const CODES = readTable(
  [PEOPLE_CODES]
    .join('\n')
    .replaceAll('fhir:', 'http://hl7.org/fhir/')
    .replaceAll('tho:', 'http://terminology.hl7.org/CodeSystem/'),
  '|',
);

/** People's words for a code of FHIR's own systems, which come in English only. */
export function codeLabels(code: Pick<Concept, 'system' | 'code'>): Labels | undefined {
  return CODES.get(conceptKey(code));
}

export function labelledCodes(): string[] {
  return [...CODES.keys()];
}
