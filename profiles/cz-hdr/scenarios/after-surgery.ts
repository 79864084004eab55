import type { Scenario } from '../../../src/lib/examples/scenario.ts';
import { drug, FOR_LIFE, given, report } from './parts.ts';

export default {
  id: 'after-surgery',
  title: { cs: 'Propuštění po operaci', en: 'Discharge after surgery' },
  patient: { age: [70, 84], sex: 'female' },
  values: report({
    days: 8,
    admittedFor: 'S72.0',
    course: [
      'Po pádu doma zlomenina krčku levé stehenní kosti. Následující den totální endoprotéza kyčle ve spinální anestezii. Rána se hojí klidně, pacientka chodí o dvou berlích.',
      'Fractured the left femoral neck in a fall at home. Total hip replacement under spinal anaesthesia the next day. The wound is healing well, and she walks with two crutches.',
    ],
    diagnoses: ['S72.0', 'M81.9', 'E03.9'],
    allergy: ['764146007', '126485001'],
    during: [
      given('Klindamycin 600 mg', ['600 mg à 8 h', '600 mg every 8 h'], {
        route: 'vein',
        lasting: 1,
        reason: ['profylaxe infekce', 'infection prophylaxis'],
      }),
      given('Clexane 40 mg/0,4 ml', '0-0-0,4 ml', {
        route: 'skin',
        reason: ['prevence trombózy', 'prevention of thrombosis'],
      }),
    ],
    atDischarge: [
      drug('new', 'Clexane 40 mg/0,4 ml', '0-0-0,4 ml', {
        route: 'skin',
        lasting: 28,
        reason: ['prevence trombózy', 'prevention of thrombosis'],
      }),
      drug('new', 'Paralen 500 mg', ['1 tbl à 8 h', '1 tablet every 8 h'], {
        lasting: 7,
        reason: 'R52.9',
      }),
      drug(
        'new',
        'Novalgin 500 mg',
        ['1 tbl dle potřeby, max 3x denně', '1 tablet as needed, max 3x daily'],
        { lasting: 7, reason: 'R52.9' },
      ),
      drug('new', 'Caltrate D3 500 mg/1000 IU', '0-0-1 tbl', {
        lasting: FOR_LIFE,
        reason: 'M81.9',
      }),
      drug('unchanged', 'Euthyrox 50 mikrogramů', '1-0-0 tbl', {
        lasting: FOR_LIFE,
        reason: 'E03.9',
        note: [
          'Nalačno, 30 minut před snídaní.',
          'On an empty stomach, 30 minutes before breakfast.',
        ],
      }),
      drug('stopped', 'Stilnox 10 mg', '0-0-0-1 tbl', {
        reason: 'G47.0',
        why: ['riziko pádu', 'risk of falls'],
      }),
    ],
    instructions: [
      'Choďte o dvou berlích, nedávejte nohu přes nohu a nesedejte nízko. Stehy odstraní praktický lékař 14. den po operaci. Kontrola na ortopedii za 6 týdnů, při horečce nebo otoku lýtka ihned.',
      'Use two crutches, do not cross your legs, and avoid low seats. Your GP takes the stitches out 14 days after surgery. Orthopaedic check in 6 weeks, or at once for fever or a swollen calf.',
    ],
  }),
} satisfies Scenario;
