import type { DocumentDefinition } from '../../src/lib/model/definition.ts';
import { CARE_KINDS } from './definition/care.ts';
import { COMPOSITION_FIELDS } from './definition/composition.ts';
import { FINDING_KINDS } from './definition/findings.ts';
import { HISTORY_KINDS } from './definition/history.ts';
import { MISSION_KINDS } from './definition/mission.ts';
import { PATHS } from './definition/paths.ts';
import { PEOPLE_KINDS, PEOPLE_FIELDS } from './definition/people.ts';
import { STEPS } from './definition/steps.ts';
import { UNASKED } from './definition/unasked.ts';
import { ems } from './definition/words.ts';

const CREATOR = 'https://hl7.cz/fhir/core/ActorDefinition/actor-creator';

const OBLIGATIONS = [
  'composition',
  'encounter',
  'patient',
  'practitioner',
  'allergyintolerance',
  'condition',
  'procedure',
  'medicaldevice',
];

// Labels are model-translated.
export default {
  id: 'cz-ems',
  profile: ems('cz-bundle-ems'),
  title: { cs: 'Záznam o výjezdu', en: 'EMS report' },
  languages: ['cs', 'en'],
  levels: { L1: [`${CREATOR}-L1`], L2: [`${CREATOR}-L2`], L3: [`${CREATOR}-L3`] },
  obligations: { everywhere: OBLIGATIONS.map((name) => ems(`cz-${name}-obl-ems`)) },
  fields: { [ems('cz-composition-ems')]: COMPOSITION_FIELDS, ...PEOPLE_FIELDS, ...UNASKED },
  kinds: { ...MISSION_KINDS, ...PEOPLE_KINDS, ...HISTORY_KINDS, ...FINDING_KINDS, ...CARE_KINDS },
  steps: STEPS,
  reuse: [
    { path: 'custodian', label: { cs: 'Záchranná služba', en: 'Ambulance service' } },
    { path: 'author', label: { cs: 'Autor záznamu', en: 'Author' } },
    { path: PATHS.crew, label: { cs: 'Posádka', en: 'Crew' } },
    { path: PATHS.vehicle, label: { cs: 'Vozidlo', en: 'Vehicle' } },
    { path: PATHS.station, label: { cs: 'Výjezdová základna', en: 'Station' } },
  ],
} satisfies DocumentDefinition;
