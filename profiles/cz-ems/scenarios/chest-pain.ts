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
  id: 'chest-pain',
  title: { cs: 'Bolest na hrudi', en: 'Chest pain' },
  patient: { age: [54, 76] },
  values: {
    ...crew({ doctor: true }),
    ...times({
      called: 0,
      alerted: 1,
      setOut: 3,
      onScene: 11,
      leftScene: 34,
      arrived: 49,
      handedOver: 54,
      ended: 72,
    }),
    ...dispatch(
      2,
      '56265001',
      said('Cvičná 12, byt ve 2. patře', '12 Training Street, second floor'),
    ),
    ...INSURED_PATIENT,
    [PATHS.complaint]: said(
      'Asi 40 minut trvající klidová svíravá bolest za hrudní kostí s vyzařováním do levé paže, pocení a nevolnost. Podobné potíže poprvé.',
      'About 40 minutes of crushing pain behind the breastbone at rest, spreading to the left arm, with sweating and nausea. Never had this before.',
    ),
    'section:patientHx.text': said(
      'Arteriální hypertenze, dyslipidemie, kouření. Léky: perindopril, atorvastatin.',
      'Hypertension, dyslipidaemia, smoker. Takes perindopril and atorvastatin.',
    ),
    ...allergy('no-known-allergies'),
    'section:findings.text': said(
      'Při vědomí, bledost, studený pot. Dýchání čisté, akce pravidelná, bez otoků. EKG: sinusový rytmus, elevace ST ve V2–V5.',
      'Alert, pale and clammy. Chest clear, regular rhythm, no oedema. ECG: sinus rhythm, ST elevation in V2–V5.',
    ),
    [PATHS.findings]: [
      ...readings(13, {
        systolic: [150, 168],
        diastolic: [88, 98],
        pulse: [92, 106],
        breathing: [18, 22],
        saturation: [94, 96],
        glucose: [6.4, 8.8],
        gcs: [4, 5, 6],
      }),
      ...readings(28, {
        systolic: [138, 149],
        diastolic: [82, 88],
        pulse: [84, 92],
        saturation: [95, 97],
      }),
      ...readings(46, {
        systolic: [126, 138],
        diastolic: [76, 82],
        pulse: [76, 84],
        breathing: [14, 17],
        saturation: [96, 98],
        gcs: [4, 5, 6],
      }),
      weight(80),
    ],
    [PATHS.procedures]: [
      procedure(15, '268400002'),
      procedure(18, '392230005'),
      procedure(19, '266706003'),
    ],
    [PATHS.drugs]: [
      drug(21, 'B01AC06', '250 mg', ROUTES.vein),
      drug(24, 'N01AH01', '50 µg', ROUTES.vein),
      drug(26, 'B01AB01', '8000 IU', ROUTES.vein),
    ],
    [PATHS.notes]: [
      note(
        23,
        'EKG odesláno do kardiocentra, domluven převoz přímo na sál.',
        'ECG sent to the cardiac centre, which will take the patient straight to the lab.',
      ),
      note(40, 'Bolest ustoupila z 8/10 na 3/10.', 'Pain eased from 8/10 to 3/10.'),
    ],
    ...diagnoses('I21.0'),
    ...handover('Katetrizační sál', 'Catheter laboratory'),
  },
} satisfies Scenario;
