import type { Block, FieldBlock, Step } from '../../../src/lib/model/blocks.ts';
import { PATHS } from './paths.ts';
import { VITALS } from './vitals.ts';
import {
  ALLERGIES,
  CARE,
  DIAGNOSES,
  INSURER,
  MISSION_TIMES,
  UNIDENTIFIED,
  URGENCY,
} from './widgets.ts';
import { words } from './words.ts';

function field(path: string, width?: FieldBlock['width']): FieldBlock {
  return { widget: 'field', path, ...(width && { width }) };
}

function group(cs: string, en: string, ...blocks: Block[]): Block {
  return { widget: 'group', label: words(cs, en), blocks };
}

/** In view after one of these endings. */
function after(codes: string[], block: FieldBlock): FieldBlock {
  return { ...block, when: { path: PATHS.ending, codes } };
}

const TO_HOSPITAL = ['07'];
const TO_HEALTH_WORKER = ['04', '07'];
const TO_ANYBODY = ['04', '07', '10'];

export const STEPS: Step[] = [
  {
    id: 'mission',
    label: words('Výjezd', 'Mission'),
    print: { order: -3 },
    blocks: [
      MISSION_TIMES,
      group(
        'Výzva',
        'Dispatch',
        field(`${PATHS.number}.value`, 'half'),
        URGENCY,
        field(PATHS.classification),
      ),
      group('Místo události', 'Scene', field(`${PATHS.scene}.address.text`), {
        widget: 'position',
        path: `${PATHS.scene}.position`,
      }),
    ],
  },
  {
    id: 'patient',
    label: words('Pacient', 'Patient'),
    blocks: [
      UNIDENTIFIED,
      field('subject.name'),
      field('subject.identifier:RC', 'half'),
      field('subject.identifier:RID.value', 'half'),
      field('subject.birthDate', 'half'),
      field('subject.gender', 'half'),
      INSURER,
      field('subject.address'),
      { widget: 'rest', path: 'subject' },
    ],
  },
  {
    id: 'history',
    label: words('Anamnéza', 'History'),
    blocks: [
      field(PATHS.complaint),
      field('section:patientHx.text'),
      ALLERGIES,
      field('section:alert.text'),
    ],
  },
  {
    id: 'findings',
    label: words('Nález', 'Findings'),
    blocks: [
      VITALS,
      field('section:findings.text'),
      field(`${PATHS.findings}(weight).valueQuantity`, 'third'),
      field(`${PATHS.findings}(height).valueQuantity`, 'third'),
      field(`${PATHS.findings}(bodyMassIndex).valueQuantity`, 'third'),
      field(`${PATHS.findings}(finding)`),
    ],
  },
  { id: 'care', label: words('Terapie', 'Treatment'), blocks: [CARE] },
  {
    id: 'ending',
    label: words('Předání', 'Handover'),
    blocks: [
      DIAGNOSES,
      group(
        'Ukončení',
        'Ending',
        field(PATHS.ending),
        after(['08'], field(PATHS.endingInWords)),
        after(['05', '06'], field(PATHS.timeOfDeath)),
        after(TO_HOSPITAL, field(`${PATHS.hospital}.name`, 'half')),
        after(TO_HOSPITAL, field(`${PATHS.ward}.name`, 'half')),
        after(TO_ANYBODY, field(PATHS.receivedBy)),
        after(TO_HEALTH_WORKER, field(PATHS.receivedById, 'half')),
        after(TO_ANYBODY, field(PATHS.handedOverBy, 'half')),
      ),
      field('section:recommendations.text'),
    ],
  },
  {
    id: 'crew',
    label: words('Posádka', 'Crew'),
    blocks: [
      field('custodian'),
      field('author'),
      field(PATHS.crew),
      field(PATHS.vehicle),
      field(`${PATHS.station}.name`),
      field(PATHS.call),
    ],
  },
  { id: 'other', label: words('Další', 'Other'), blocks: [{ widget: 'rest', path: '' }] },
];
