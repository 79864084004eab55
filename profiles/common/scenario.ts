import type { ScenarioObject } from '../../src/lib/examples/scenario.ts';

export const GENERATED = { $generated: true } as const;

/** The scenario's patient, without identifiers. */
export const PATIENT: ScenarioObject = {
  name: { $patient: 'name' },
  birthDate: { $patient: 'birthDate' },
  gender: { $patient: 'gender' },
  address: { $patient: 'address' },
};

export const CZECH_PATIENT: ScenarioObject = {
  ...PATIENT,
  'identifier:RC': GENERATED,
  'identifier:RID': GENERATED,
};
