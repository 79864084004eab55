// What the scenarios are made of. The cases are fiction, and their texts are model-written.
import type { ScenarioObject, ScenarioValue } from '../../../src/lib/examples/scenario.ts';
import { CZECH_PATIENT, GENERATED } from '../../common/scenario.ts';
import { PATHS, TIMES } from '../definition/paths.ts';
import { INSURERS } from '../definition/widgets.ts';
import { UCUM } from '../definition/words.ts';

export const ROUTES = { vein: '20045000', rectum: '20061000' };

export function said(cs: string, en: string): ScenarioValue {
  return { $say: { cs, en } };
}

function member(role: string): ScenarioObject {
  return {
    $kind: 'crewMember',
    practitioner: { name: GENERATED, 'identifier:KRZP': GENERATED },
    'code:NRZP_POVOLANI': { $code: role },
  };
}

/** A paramedic with a driver, or with `doctor` a crew of three. */
export function crew({ doctor = false } = {}): ScenarioObject {
  return {
    custodian: {
      name: said('Cvičná záchranná služba', 'Training Ambulance Service'),
      'identifier:ICO': GENERATED,
    },
    author: member(doctor ? 'L00' : 'NL14'),
    [PATHS.crew]: doctor ? [member('NL14'), member('NL68')] : [member('NL68')],
    [`${PATHS.vehicle}.identifier:callSign.value`]: {
      $oneOf: ['TEST 121', 'TEST 134', 'TEST 207'],
    },
    [`${PATHS.station}.name`]: said('Základna Sever', 'North station'),
  };
}

/** Minutes after the emergency call. */
export function times(minutes: Partial<Record<keyof typeof TIMES, number>>): ScenarioObject {
  const entries = Object.entries(minutes) as [keyof typeof TIMES, number][];
  return Object.fromEntries(entries.map(([name, $minutes]) => [TIMES[name], { $minutes }]));
}

export function dispatch(urgency: number, reason: string, scene: ScenarioValue): ScenarioObject {
  return {
    [`${PATHS.number}.value`]: { $oneOf: ['T-100417', 'T-102958', 'T-105263', 'T-108841'] },
    [PATHS.urgency]: String(urgency),
    [PATHS.classification]: { $code: reason },
    [`${PATHS.scene}.address.text`]: scene,
  };
}

export const INSURED_PATIENT: ScenarioObject = {
  subject: CZECH_PATIENT,
  [`${PATHS.insurance}.payor`]: {
    $oneOf: INSURERS.map(([code, , name]) => ({ 'identifier:KP.value': code, name })),
  },
};

export function allergy(code: string, reaction?: string): ScenarioObject {
  const manifestation = reaction === undefined ? undefined : { $code: reaction };
  return {
    [PATHS.allergies]: [{ code: { $code: code }, 'reaction.manifestation': manifestation }],
  };
}

type Range = number | [min: number, max: number];

interface Readings {
  systolic?: Range;
  diastolic?: Range;
  pulse?: Range;
  breathing?: Range;
  saturation?: Range;
  temperature?: Range;
  glucose?: Range;
  oxygen?: number;
  avpu?: string;
  gcs?: [eyes: number, verbal: number, motor: number];
}

/** One row of the vitals grid. */
export function readings(minute: number, row: Readings): ScenarioObject[] {
  const { oxygen, avpu, gcs, ...quantities } = row;
  const entries: ScenarioObject[] = Object.entries(quantities).map(([$kind, range]) => {
    const decimals = $kind === 'temperature' || $kind === 'glucose' ? 1 : 0;
    const value = Array.isArray(range) ? { $between: range, decimals } : range;
    return { $kind, 'valueQuantity.value': value as ScenarioValue };
  });
  if (oxygen) {
    const flow = 'component:OxygenFlowRate.valueQuantity.value';
    entries.push({ $kind: 'oxygen', valueBoolean: true, [flow]: oxygen });
  }
  if (avpu) entries.push({ $kind: 'avpu', valueString: avpu });
  if (gcs) {
    entries.push({
      $kind: 'comaScore',
      valueInteger: gcs[0] + gcs[1] + gcs[2],
      'component:eyeOpening.valueInteger': gcs[0],
      'component:verbalResponse.valueInteger': gcs[1],
      'component:motorResponse.valueInteger': gcs[2],
    });
  }
  return entries.map((entry) => ({ ...entry, effectiveDateTime: { $minutes: minute } }));
}

export function weight(kilograms: number): ScenarioObject {
  return { $kind: 'weight', 'valueQuantity.value': kilograms };
}

const UNITS: Record<string, string> = { mg: 'mg', g: 'g', µg: 'ug', ml: 'mL', IU: '[iU]' };

/** `dose` is a number and a unit: `250 mg`. */
export function drug(minute: number, atc: string, dose: string, route: string): ScenarioObject {
  const [value, unit] = dose.split(' ');
  return {
    'partOf.effectiveDateTime': { $minutes: minute },
    'partOf.medicationCodeableConcept': { $code: atc },
    'partOf.dosage.dose': { value, unit, system: UCUM, code: UNITS[unit] },
    'partOf.dosage.route': { $code: route },
  };
}

export function procedure(minute: number, code: string): ScenarioObject {
  return { performedDateTime: { $minutes: minute }, code: { $code: code } };
}

export function note(minute: number, cs: string, en: string): ScenarioObject {
  return { performedDateTime: { $minutes: minute }, 'code.text': said(cs, en) };
}

export function diagnoses(...codes: string[]): ScenarioObject {
  return { [PATHS.diagnoses]: codes.map((code) => ({ code: { $code: code } })) };
}

export function handover(cs: string, en: string): ScenarioObject {
  return {
    [PATHS.ending]: { $code: '07' },
    [`${PATHS.hospital}.name`]: said('Cvičná nemocnice', 'Training Hospital'),
    [`${PATHS.ward}.name`]: said(cs, en),
    [PATHS.receivedBy]: said('službu konající lékař', 'the doctor on duty'),
  };
}
