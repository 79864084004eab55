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
} from './parts.ts';

export default {
  id: 'road-accident',
  title: { cs: 'Dopravní nehoda', en: 'Road accident' },
  patient: { age: [20, 45] },
  values: {
    ...crew({ doctor: true }),
    ...times({
      called: 0,
      alerted: 1,
      setOut: 2,
      onScene: 13,
      leftScene: 38,
      arrived: 57,
      handedOver: 62,
      ended: 85,
    }),
    ...dispatch(
      1,
      '36198007',
      said(
        'Silnice za obcí, u odbočky k lomu',
        'Main road outside the village, by the quarry turn',
      ),
    ),
    [`${PATHS.scene}.position`]: {
      latitude: { $between: [49.4, 49.9], decimals: 5 },
      longitude: { $between: [14.2, 15.6], decimals: 5 },
    },
    ...INSURED_PATIENT,
    [PATHS.complaint]: said(
      'Náraz osobního auta do stromu asi v 70 km/h, za volantem, s pásem, airbag aktivován. Krátké bezvědomí, na nehodu si nepamatuje. Bolest pravého bérce a hrudníku.',
      'Belted driver of a car that hit a tree at about 70 km/h; the airbag fired. Briefly unconscious, no memory of the crash. Pain in the right lower leg and the chest.',
    ),
    'section:patientHx.text': said(
      'S ničím se neléčí, léky neužívá.',
      'No illnesses, no medication.',
    ),
    ...allergy('764146007', '126485001'),
    'section:findings.text': said(
      'Dýchací cesty volné, dýchání oboustranně slyšitelné, otlak od pásu. Břicho měkké, pánev pevná. Zornice izokorické. Pravý bérec deformovaný, zavřeně, periferie prokrvená.',
      'Airway clear, breath sounds on both sides, seat-belt bruise. Abdomen soft, pelvis stable. Pupils equal. Closed deformity of the right lower leg, foot well perfused.',
    ),
    [PATHS.findings]: [
      ...readings(15, {
        systolic: [104, 114],
        diastolic: [62, 70],
        pulse: [110, 122],
        breathing: [22, 26],
        saturation: [91, 93],
        avpu: 'A',
        gcs: [4, 4, 6],
      }),
      ...readings(30, {
        systolic: [112, 120],
        diastolic: [68, 74],
        pulse: [100, 108],
        breathing: [17, 20],
        saturation: [97, 99],
        oxygen: 6,
        temperature: [35.8, 36.3],
      }),
      ...readings(52, {
        systolic: [118, 126],
        diastolic: [72, 78],
        pulse: [88, 98],
        saturation: [98, 99],
        oxygen: 6,
        gcs: [4, 5, 6],
      }),
    ],
    [PATHS.procedures]: [
      procedure(16, '398041008'),
      procedure(17, '57485005'),
      procedure(19, '392230005'),
      procedure(28, '79321009'),
    ],
    [PATHS.drugs]: [
      drug(21, 'N01AH01', '100 µg', ROUTES.vein),
      drug(22, 'B05BB01', '500 ml', ROUTES.vein),
    ],
    [PATHS.notes]: [
      note(
        26,
        'Vyproštění s pomocí hasičů, uložení do vakuové matrace.',
        'Freed with the fire service and laid in a vacuum mattress.',
      ),
    ],
    ...diagnoses('S82.9', 'S06.0', 'S20.2'),
    ...handover('Traumacentrum', 'Trauma centre'),
  },
} satisfies Scenario;
