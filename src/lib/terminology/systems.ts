export const SNOMED = 'http://snomed.info/sct';
export const UCUM = 'http://unitsofmeasure.org';
export const EDQM = 'http://standardterms.edqm.eu';
export const ICD_10 = 'http://hl7.org/fhir/sid/icd-10';
export const MKN_10 = 'https://uzis.cz/terminology/CodeSystem/mkn-10';
export const ATC = 'http://www.whocc.no/atc';
export const ABSENT_REASONS = 'http://terminology.hl7.org/CodeSystem/data-absent-reason';

const SUKL = 'https://sukl.cz/terminology/CodeSystem/';
export const SUKL_MEDICINES = `${SUKL}dlp-lecivepripravky`;
export const SUKL_MEDICINES_SET = 'https://sukl.cz/terminology/ValueSet/dlp-lecivepripravky';
export const SUKL_SUBSTANCES = `${SUKL}dlp-lecivelatky`;
export const SUKL_FORMS = `${SUKL}dlp-formy`;
export const SUKL_ATC = `${SUKL}dlp-atc`;

const ORIGINALS: Record<string, string> = { [MKN_10]: ICD_10, [SUKL_ATC]: ATC };

/** A national edition of a classification has the codes of the original under another name. */
export function originalOf(system: string): string {
  return Object.hasOwn(ORIGINALS, system) ? ORIGINALS[system] : system;
}

/** Whether clinicians know and type this system's codes, so that a picker should show them. */
export function hasFamiliarCodes(system: string): boolean {
  return [ICD_10, ATC, SUKL_MEDICINES].includes(originalOf(system));
}

/** Czech systems write a diagnosis both as `I21.0` and as `I210`, and the guides' examples do too. */
export function plainCode(system: string, code: string): string {
  return originalOf(system) === ICD_10 ? code.replace('.', '') : code;
}
