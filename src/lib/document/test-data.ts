import { asList, isObject } from '../fhir/json.ts';
import type { JsonObject } from '../fhir/json.ts';

export const TEST_DATA = {
  system: 'http://terminology.hl7.org/CodeSystem/v3-ActReason',
  code: 'HTEST',
  display: 'test health data',
};

/** FHIR defines the mark as a security label, and its own examples carry it as a tag. */
export function isTestData({ meta }: JsonObject): boolean {
  return (
    isObject(meta) &&
    [...asList(meta.security), ...asList(meta.tag)].some(
      (mark) => isObject(mark) && mark.system === TEST_DATA.system && mark.code === TEST_DATA.code,
    )
  );
}
