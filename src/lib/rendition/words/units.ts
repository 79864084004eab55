import { say } from '../../model/text.ts';
import type { Language, Text } from '../../model/text.ts';

// prettier-ignore
const UCUM_WORDS: Record<string, Text> = {
  'mm[Hg]': { en: 'mmHg' },
  'cm[H2O]': { en: 'cmH₂O' },
  Cel: { en: '°C' },
  '[degF]': { en: '°F' },
  'kg/m2': { en: 'kg/m²' },
  '[iU]': { en: 'IU' },
  '[IU]': { en: 'IU' },
  '1': { en: '' },
  '{score}': { en: '' },
  a: { cs: 'r.', en: 'yr', de: 'J.', fr: 'an(s)' },
  mo: { cs: 'měs.', en: 'mo', de: 'Mt.', fr: 'mois' },
  wk: { cs: 'týd.', en: 'wk', de: 'Wo.', fr: 'sem.' },
  d: { cs: 'd', en: 'd', de: 'Tg.', fr: 'j' },
};

/** A UCUM code as people write it. Anything else is left as it is. */
export function unitWords(unit: string, language: Language): string {
  if (Object.hasOwn(UCUM_WORDS, unit)) return say(UCUM_WORDS[unit], language);
  return unit.replace(/\{([^}]*)\}/g, '$1').replace(/(^|\/)u(?=(g|mol|L|l)\b)/g, '$1µ');
}
