import type { Concept } from '../../model/codes.ts';
import { conceptKey } from '../../terminology/concepts.ts';
import { readTable } from './table.ts';
import type { Labels } from './table.ts';
import { CARE_CODES } from './vocabulary/codes-care.ts';
import { DOSING_CODES } from './vocabulary/codes-dosing.ts';
import { FINDING_CODES } from './vocabulary/codes-findings.ts';
import { PEOPLE_CODES } from './vocabulary/codes-people.ts';
import { STATUS_CODES } from './vocabulary/codes-statuses.ts';

const codes = readTable(
  (PEOPLE_CODES + CARE_CODES + FINDING_CODES + DOSING_CODES)
    .replaceAll('fhir:', 'http://hl7.org/fhir/')
    .replaceAll('tho:', 'http://terminology.hl7.org/CodeSystem/'),
  '|',
);
const statuses = readTable(STATUS_CODES);

const STATUS_SYSTEM =
  /^http:\/\/(hl7\.org\/fhir|terminology\.hl7\.org)\/(CodeSystem\/)?[\w-]+-(status|intent)$/;

const TRANSLATED = ['cs', 'de', 'fr'] as const;

function namesIn(type: 'language' | 'region'): (code: string) => Labels | undefined {
  const all = TRANSLATED.map(
    (language) => new Intl.DisplayNames(language, { type, fallback: 'none' }),
  );
  return (code) => {
    const entries = all.flatMap((names, at) => {
      const name = names.of(code);
      return name ? [[TRANSLATED[at], name[0].toUpperCase() + name.slice(1)]] : [];
    });
    return Object.fromEntries(entries);
  };
}

let languageNames: ReturnType<typeof namesIn> | undefined;
let countryNames: ReturnType<typeof namesIn> | undefined;

/** People's words for a code of the systems that FHIR itself uses, which come in English only. */
export function codeLabels({ system, code }: Pick<Concept, 'system' | 'code'>): Labels | undefined {
  if (system === 'urn:ietf:bcp:47' && /^[a-z]{2,3}(-[A-Z]{2})?$/.test(code)) {
    return (languageNames ??= namesIn('language'))(code);
  }
  if (system === 'urn:iso:std:iso:3166' && /^[A-Z]{2}$/.test(code)) {
    return (countryNames ??= namesIn('region'))(code);
  }
  return (
    codes.get(conceptKey({ system, code })) ??
    (STATUS_SYSTEM.test(system) ? statuses.get(code) : undefined)
  );
}

export function labelledCodes(): string[] {
  return [...codes.keys()];
}
