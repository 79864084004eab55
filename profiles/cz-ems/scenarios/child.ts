import type { Scenario } from '../../../src/lib/examples/scenario.ts';
import { PATHS } from '../definition/paths.ts';
import {
  allergy,
  crew,
  diagnoses,
  dispatch,
  drug,
  handover,
  INSURED_PATIENT,
  note,
  procedure,
  readings,
  ROUTES,
  said,
  times,
  weight,
} from './parts.ts';

export default {
  id: 'child',
  title: { cs: 'Dítě s febrilními křečemi', en: 'Child with a febrile seizure' },
  patient: { age: [2, 3] },
  values: {
    ...crew({ doctor: true }),
    ...times({
      called: 0,
      alerted: 1,
      setOut: 2,
      onScene: 9,
      leftScene: 29,
      arrived: 41,
      handedOver: 46,
      ended: 60,
    }),
    ...dispatch(2, '118940003', said('Cvičná 3, rodinný dům', '3 Training Street, family house')),
    ...INSURED_PATIENT,
    'subject.contact': {
      relationship: { $code: 'MTH' },
      'name.text': said('matka dítěte', 'the child’s mother'),
    },
    [PATHS.complaint]: said(
      'Od rána rýma a horečka. Podle matky asi 2 minuty trvající křeče celého těla, odezněly samy. Křeče poprvé, dnes bez antipyretik.',
      'Runny nose and fever since the morning. The mother saw the whole body convulse for about 2 minutes; it stopped by itself. First seizure, no antipyretic today.',
    ),
    'section:patientHx.text': said(
      'Porod v termínu, vývoj v normě, očkování podle kalendáře.',
      'Born at term, developing normally, vaccinations up to date.',
    ),
    ...allergy('no-known-allergies'),
    'section:findings.text': said(
      'Dítě spavé, probudí se na oslovení. Kůže horká, bez vyrážky, šíje volná. Dýchání čisté, kapilární návrat do 2 s.',
      'Drowsy, wakes when spoken to. Skin hot, no rash, neck supple. Chest clear, capillary refill under 2 s.',
    ),
    [PATHS.findings]: [
      ...readings(11, {
        pulse: [142, 156],
        breathing: [30, 34],
        saturation: [95, 97],
        temperature: [39.3, 39.9],
        glucose: [5.2, 6.9],
        avpu: 'V',
      }),
      ...readings(37, {
        pulse: [122, 134],
        breathing: [24, 28],
        saturation: [97, 99],
        temperature: [38.5, 39],
        avpu: 'A',
      }),
      weight(14),
    ],
    [PATHS.procedures]: [procedure(12, '284034009'), procedure(14, '33747003')],
    [PATHS.drugs]: [drug(17, 'N02BE01', '200 mg', ROUTES.rectum)],
    [PATHS.notes]: [
      note(
        36,
        'Bez dalších křečí. Převoz v doprovodu matky.',
        'No further seizure. The mother travels with the child.',
      ),
    ],
    ...diagnoses('R56.0'),
    ...handover('Dětský příjem', 'Children’s emergency department'),
  },
} satisfies Scenario;
