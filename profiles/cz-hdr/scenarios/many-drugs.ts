import type { Scenario } from '../../../src/lib/examples/scenario.ts';
import { drug, FOR_LIFE, given, report } from './parts.ts';

const WARFARIN = {
  code: '0094113',
  title: 'WARFARIN ORION 3MG',
  form: 'TBL NOB',
  substance: 'warfarin',
  mg: 3,
};
const METOPROLOL = {
  code: '0246762',
  title: 'METOPROLOL MEDREG 100MG',
  form: 'TBL FLM',
  substance: 'metoprolol',
  mg: 100,
};
const SIMVASTATIN = {
  code: '0013831',
  title: 'SIMVASTATIN RATIOPHARM 40MG',
  form: 'TBL FLM',
  substance: 'simvastatin',
  mg: 40,
};

export default {
  id: 'many-drugs',
  title: { cs: 'Propuštění s mnoha léky', en: 'Discharge with many drugs' },
  patient: { age: [76, 88], sex: 'male' },
  values: report({
    days: 9,
    admittedFor: 'I50.9',
    course: [
      'Přijat pro dušnost a otoky při dekompenzaci srdečního selhání, se zhoršením funkce ledvin. Po nitrožilních diuretikách zhubl o 6 kg. Při propuštění bez otoků, 82 kg, INR 2,4, eGFR 28 ml/min.',
      'Admitted breathless and oedematous with decompensated heart failure and worsening kidney function. He lost 6 kg on intravenous diuretics. At discharge no oedema, 82 kg, INR 2.4, eGFR 28 ml/min.',
    ],
    diagnoses: ['I50.9', 'I48.9', 'I25.9', 'E11.9', 'N18.9', 'M10.9', 'N40', 'K21.9'],
    allergy: ['426722004', '271807003'],
    during: [
      given('Furosemid 10 mg/ml', '40-40-0 mg', { route: 'vein', lasting: 5, reason: 'I50.9' }),
    ],
    atDischarge: [
      drug('changed', 'Furon 40 mg', '1½-½-0 tbl', {
        reason: 'I50.9',
        why: ['zvýšeno z 1-0-0', 'raised from 1-0-0'],
      }),
      drug('new', 'Jardiance 10 mg', '1-0-0 tbl', { reason: 'I50.9', lasting: FOR_LIFE }),
      drug('unchanged', METOPROLOL, '½-0-½ tbl', { reason: 'I48.9' }),
      drug('changed', 'Tritace 2,5 mg', '1-0-0 tbl', {
        reason: 'I50.9',
        why: ['sníženo z 5 mg pro funkci ledvin', 'lowered from 5 mg for kidney function'],
      }),
      drug(
        'unchanged',
        WARFARIN,
        ['1 tbl večer, dále dle INR', '1 tablet in the evening, then by INR'],
        {
          reason: 'I48.9',
          note: ['Cílové INR 2–3.', 'Target INR 2–3.'],
        },
      ),
      drug('unchanged', SIMVASTATIN, '0-0-1 tbl', { reason: 'I25.9' }),
      drug('new', 'Trajenta 5 mg', '1-0-0 tbl', { reason: 'E11.9' }),
      drug('unchanged', 'Lantus 100 j./ml', '0-0-0-14 j.', { route: 'skin', reason: 'E11.9' }),
      drug('unchanged', 'Milurit 100 mg', '0-1-0 tbl', {
        reason: 'M10.9',
        note: ['Po jídle.', 'After food.'],
      }),
      drug('unchanged', 'Fokusin 0,4 mg', '1-0-0 cps', { reason: 'N40' }),
      drug('unchanged', 'Controloc 20 mg', '1-0-0 tbl', {
        reason: 'K21.9',
        note: ['Nalačno.', 'On an empty stomach.'],
      }),
      drug(
        'new',
        'Paralen 500 mg',
        ['1 tbl dle potřeby, max 4 tbl denně', '1 tablet as needed, max 4 tablets daily'],
        { reason: 'R52.9' },
      ),
      drug('stopped', 'Siofor 1000 mg', '1-0-1 tbl', {
        reason: 'E11.9',
        why: ['snížená funkce ledvin', 'reduced kidney function'],
      }),
      drug('stopped', 'Aulin 100 mg', '1-0-1 tbl', {
        why: [
          'zhoršuje srdeční selhání a funkci ledvin',
          'worsens heart failure and kidney function',
        ],
      }),
    ],
    instructions: [
      'Važte se každé ráno; přiberete-li přes 2 kg za tři dny, volejte lékaře. Nesolte. Za týden u praktického lékaře INR, draslík a kreatinin.',
      'Weigh yourself every morning, and call your doctor if you gain over 2 kg in three days. Add no salt. Have INR, potassium and creatinine checked by your GP in a week.',
    ],
  }),
} satisfies Scenario;
