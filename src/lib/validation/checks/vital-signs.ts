import { CORE } from '../../model/structure.ts';
import { childOf, childrenOf, textOf, type Node } from '../node.ts';

/** An Observation with one of these LOINC codes must follow FHIR's profile for that vital sign. */
const PROFILES = new Map([
  ['85353-1', 'vitalspanel'],
  ['9279-1', 'resprate'],
  ['8867-4', 'heartrate'],
  ['2708-6', 'oxygensat'],
  ['8310-5', 'bodytemp'],
  ['8302-2', 'bodyheight'],
  ['9843-4', 'headcircum'],
  ['29463-7', 'bodyweight'],
  ['39156-5', 'bmi'],
  ['85354-9', 'bp'],
]);

/** https://hl7.org/fhir/R4/observation-vitalsigns.html */
export function vitalSignProfiles(observation: Node): string[] {
  const code = childOf(observation, 'code');
  return (code ? childrenOf(code, 'coding') : [])
    .filter((coding) => textOf(coding, 'system') === 'http://loinc.org')
    .flatMap((coding) => PROFILES.get(textOf(coding, 'code') ?? '') ?? [])
    .map((name) => CORE + name);
}
