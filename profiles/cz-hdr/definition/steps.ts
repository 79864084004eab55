import type { Step } from '../../../src/lib/model/blocks.ts';
import { field, rest } from '../../common/blocks.ts';
import {
  ALLERGIES,
  COURSE,
  DIAGNOSES,
  DISCHARGE_DRUGS,
  INSTRUCTIONS,
  STAY_DRUGS,
} from './names.ts';

const consulted = {
  allergies: { path: `/${ALLERGIES}.entry:allergyIntolerance` },
  diagnoses: { path: `/${DIAGNOSES}.entry` },
};

export const steps: Step[] = [
  {
    id: 'patient',
    label: { cs: 'Pacient', en: 'Patient' },
    blocks: [
      field('subject.name'),
      field('subject.identifier:RID', 'half'),
      field('subject.identifier:RC', 'half'),
      field('subject.birthDate', 'half'),
      field('subject.gender', 'half'),
      rest('subject'),
    ],
  },
  {
    id: 'stay',
    label: { cs: 'Hospitalizace', en: 'Stay' },
    blocks: [
      field('encounter.period'),
      field('encounter.reasonCode'),
      field(`${COURSE}.text`),
      rest('encounter'),
      rest(COURSE),
    ],
  },
  {
    id: 'diagnoses',
    label: { cs: 'Diagnózy', en: 'Diagnoses' },
    blocks: [field(`${DIAGNOSES}.entry`), rest(DIAGNOSES)],
  },
  {
    id: 'allergies',
    label: { cs: 'Alergie', en: 'Allergies' },
    blocks: [field(`${ALLERGIES}.entry:allergyIntolerance`), rest(ALLERGIES)],
  },
  {
    id: 'stay-medication',
    label: { cs: 'Léky za hospitalizace', en: 'Medication during the stay' },
    blocks: [
      { widget: 'medication-list', path: `${STAY_DRUGS}.entry`, ...consulted },
      rest(STAY_DRUGS),
    ],
  },
  {
    id: 'discharge-medication',
    label: { cs: 'Léky při propuštění', en: 'Discharge medication' },
    blocks: [
      {
        widget: 'medication-list',
        path: `${DISCHARGE_DRUGS}.entry`,
        changes: true,
        schedule: true,
        startFrom: {
          path: `/${STAY_DRUGS}.entry`,
          label: { cs: 'Převzít z hospitalizace', en: 'Take from the stay' },
        },
        ...consulted,
      },
      rest(DISCHARGE_DRUGS),
    ],
  },
  {
    id: 'instructions',
    label: { cs: 'Doporučení', en: 'Instructions' },
    blocks: [field(`${INSTRUCTIONS}.text`), rest(INSTRUCTIONS)],
  },
  {
    id: 'signature',
    print: { signatures: [{ cs: 'Podpis a razítko lékaře', en: "Doctor's signature and stamp" }] },
    label: { cs: 'Lékař a nemocnice', en: 'Doctor and hospital' },
    blocks: [field('author'), field('encounter.serviceProvider'), field('attester'), rest('')],
  },
];
