import type { Concept } from '../../model/codes.ts';
import { UCUM } from '../../terminology/systems.ts';

function unit(code: string, en = code, cs = en, de = en, fr = en): Concept {
  return { system: UCUM, code, labels: { en, cs, de, fr } };
}

export const TIME_UNITS: Concept[] = [
  unit('s'),
  unit('min'),
  unit('h'),
  unit('d', 'days', 'dny', 'Tage', 'jours'),
  unit('wk', 'weeks', 'týdny', 'Wochen', 'semaines'),
  unit('mo', 'months', 'měsíce', 'Monate', 'mois'),
  unit('a', 'years', 'roky', 'Jahre', 'ans'),
];

/** Coded when typed exactly so. Any other unit stays as its text. */
export const COMMON_UNITS: Concept[] = [
  ...['mg', 'g', 'kg', 'mm', 'cm', 'm', 'km', '%', '/min', 'mmol', 'kPa'].map((code) => unit(code)),
  unit('ug', 'µg'),
  unit('mL', 'ml'),
  unit('L', 'l'),
  unit('mL/h', 'ml/h'),
  unit('L/min', 'l/min'),
  unit('mmol/L', 'mmol/l'),
  unit('umol/L', 'µmol/l'),
  unit('g/L', 'g/l'),
  unit('mg/L', 'mg/l'),
  unit('mm[Hg]', 'mmHg'),
  unit('Cel', '°C'),
  unit('[iU]', 'IU'),
  ...TIME_UNITS,
];
