import type { Scenario } from '../../../src/lib/examples/scenario.ts';
import { PATHS } from '../definition/paths.ts';
import {
  allergy,
  crew,
  diagnoses,
  dispatch,
  INSURED_PATIENT,
  note,
  procedure,
  readings,
  said,
  times,
} from './parts.ts';

export default {
  id: 'refusal',
  title: { cs: 'Odmítnutí transportu', en: 'Refusal of transport' },
  patient: { age: [28, 55] },
  values: {
    ...crew(),
    // Care ends on scene, so the handover time comes before the crew leaves.
    ...times({
      called: 0,
      alerted: 2,
      setOut: 3,
      onScene: 10,
      handedOver: 36,
      leftScene: 39,
      ended: 48,
    }),
    ...dispatch(
      3,
      '3006004',
      said('Nádražní hala, u pokladen', 'Station hall, by the ticket office'),
    ),
    ...INSURED_PATIENT,
    [PATHS.complaint]: said(
      'Po dlouhém stání ve frontě slabost a mžitky, pak asi 20 sekund bezvědomí, bez křečí a bez úrazu. Od rána bez jídla a pití. Nyní bez potíží.',
      'Felt weak and saw spots after a long wait in a queue, then was unconscious for about 20 seconds, with no seizure or injury. Nothing to eat or drink since the morning. Feels well now.',
    ),
    'section:patientHx.text': said(
      'Podobný kolaps před lety při odběru krve. Léky neužívá.',
      'Fainted once years ago while giving blood. No medication.',
    ),
    ...allergy('no-known-allergies'),
    'section:findings.text': said(
      'Při vědomí, orientace plná, bez známek intoxikace a bez neurologického deficitu. EKG: sinusový rytmus bez ischemických změn.',
      'Alert, fully oriented, no sign of intoxication or neurological deficit. ECG: sinus rhythm, no ischaemic changes.',
    ),
    [PATHS.findings]: [
      ...readings(12, {
        systolic: [100, 108],
        diastolic: [60, 66],
        pulse: [58, 66],
        breathing: [13, 16],
        saturation: [97, 99],
        glucose: [4.4, 5.3],
        gcs: [4, 5, 6],
      }),
      ...readings(30, {
        systolic: [116, 124],
        diastolic: [72, 78],
        pulse: [68, 76],
        saturation: [98, 99],
        gcs: [4, 5, 6],
      }),
    ],
    [PATHS.procedures]: [procedure(14, '33747003'), procedure(17, '268400002')],
    [PATHS.notes]: [
      note(
        33,
        'Po poučení o rizicích odmítá převoz k vyšetření. Poučení rozumí, podepisuje reverz.',
        'Declines transport after hearing the risks, understands them and signs the refusal.',
      ),
    ],
    ...diagnoses('R55'),
    [PATHS.ending]: { $code: '01' },
    'section:recommendations.text': said(
      'Napít se a najíst, dnes neřídit, zítra kontrola u praktického lékaře. Při dalším kolapsu, bolesti na hrudi nebo dušnosti ihned volat 155.',
      'Drink and eat, do not drive today, see the GP tomorrow. Call 155 at once after another faint, or with chest pain or breathlessness.',
    ),
  },
} satisfies Scenario;
