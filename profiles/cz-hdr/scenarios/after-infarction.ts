import type { Scenario } from '../../../src/lib/examples/scenario.ts';
import { drug, FOR_LIFE, given, report } from './parts.ts';

export default {
  id: 'after-infarction',
  title: { cs: 'Propuštění po infarktu', en: 'Discharge after an infarction' },
  patient: { age: [52, 72] },
  values: report({
    days: 5,
    admittedFor: 'I21.0',
    course: [
      'Přijetí pro dvě hodiny trvající bolest na hrudi s elevacemi ST nad přední stěnou. Primární PCI RIA s jedním lékovým stentem. Další průběh bez arytmií a bez známek selhání, ejekční frakce 45 %.',
      'Admitted with two hours of chest pain and anterior ST elevation. Primary PCI of the LAD with one drug-eluting stent. No arrhythmia or failure afterwards; ejection fraction 45%.',
    ],
    diagnoses: ['I21.0', 'I10', 'E78.5'],
    allergy: ['no-known-allergies'],
    during: [
      given('Heparin 5000 IU/ml', ['5000 IU jednorázově při PCI', '5000 IU once, at PCI'], {
        route: 'vein',
        reason: 'I21.0',
      }),
    ],
    atDischarge: [
      drug('new', 'Anopyrin 100 mg', '0-1-0 tbl', { reason: 'I21.0', lasting: FOR_LIFE }),
      drug('new', 'Brilique 90 mg', '1-0-1 tbl', {
        reason: ['stent ve věnčité tepně', 'coronary stent'],
        lasting: 365,
        note: [
          'Nevysazujte bez souhlasu kardiologa.',
          'Do not stop without asking your cardiologist.',
        ],
      }),
      drug('new', 'Concor 5 mg', '½-0-0 tbl', { reason: 'I21.0', lasting: FOR_LIFE }),
      drug('changed', 'Sortis 80 mg', '0-0-1 tbl', {
        reason: 'E78.5',
        lasting: FOR_LIFE,
        why: ['zvýšeno z 20 mg', 'raised from 20 mg'],
      }),
      drug('unchanged', 'Tritace 5 mg', '1-0-0 tbl', { reason: 'I10', lasting: FOR_LIFE }),
      drug('new', 'Nitromint 0,4 mg', ['dle potřeby, max 3x denně', 'as needed, max 3x daily'], {
        route: 'tongue',
        reason: ['bolest na hrudi', 'chest pain'],
        note: [
          'Neustoupí-li bolest do 5 minut, volejte 155.',
          'If the pain lasts 5 more minutes, call 155.',
        ],
      }),
      drug('stopped', 'Ibalgin 400 mg', '1-0-1 tbl', {
        why: ['riziko krvácení', 'risk of bleeding'],
      }),
    ],
    instructions: [
      'Nekuřte. Týden nezvedejte těžká břemena, denně choďte na procházky. Kontrola u kardiologa za 4 týdny, s odběrem lipidů. Při bolesti na hrudi nebo dušnosti volejte 155.',
      'Do not smoke. Lift nothing heavy for a week, and walk every day. See a cardiologist in 4 weeks, with a lipid test. Call 155 for chest pain or breathlessness.',
    ],
  }),
} satisfies Scenario;
