// The hierarchy of http://hl7.org/fhir/CodeSystem/obligation, between codes that have a strength.
const IMPLIED: Record<string, string[]> = {
  std: ['SHALL:populate', 'SHALL:display', 'SHALL:no-error'],
  'ihe-r2': ['SHALL:populate', 'MAY:ignore', 'SHALL:no-error'],
  'v2-re': [
    'SHALL:able-to-populate',
    'SHALL:display',
    'SHOULD:persist',
    'SHOULD:populate',
    'SHALL:no-error',
  ],
  'SHALL:populate': ['SHALL:able-to-populate', 'SHALL:populate-if-known'],
  'SHOULD:populate': ['SHOULD:able-to-populate', 'SHOULD:populate-if-known'],
};

const POPULATING = /(^|:)(able-to-populate|populate-if-known|populate|user-input)$/;
const PRODUCING = /(^|:)(in-narrative|exclude-narrative|explain)$/;

/** The codes with all that they imply. */
export function spellOut(codes: string[]): string[] {
  return [...new Set(codes.flatMap((code) => [code, ...spellOut(IMPLIED[code] ?? [])]))];
}

export function isCreatorCode(code: string): boolean {
  return POPULATING.test(code) || PRODUCING.test(code);
}

/** Whether the codes ask that the element can be filled in: with SHALL or SHOULD, or the one named. */
export function isDemanding(codes: string[], strength?: 'SHALL'): boolean {
  return codes.some(
    (code) =>
      POPULATING.test(code) && (strength ? code.startsWith(strength) : !code.startsWith('MAY')),
  );
}
