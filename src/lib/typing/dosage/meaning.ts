import { say } from '../../model/text.ts';
import type { Language, Text } from '../../model/text.ts';
import { amountText, doseText } from './amount.ts';
import { DAY_TIMES } from './regimen.ts';
import type { DayTime, Regimen, TimeUnit } from './regimen.ts';
import { inflect, unitWord } from './units.ts';

const AT: Record<DayTime, Text> = {
  MORN: { cs: 'ráno {dose}', en: 'morning {dose}', de: 'morgens {dose}', fr: 'matin {dose}' },
  NOON: { cs: 'v poledne {dose}', en: 'noon {dose}', de: 'mittags {dose}', fr: 'midi {dose}' },
  EVE: { cs: 'večer {dose}', en: 'evening {dose}', de: 'abends {dose}', fr: 'soir {dose}' },
  NIGHT: { cs: 'na noc {dose}', en: 'night {dose}', de: 'zur Nacht {dose}', fr: 'la nuit {dose}' },
};

// prettier-ignore
const TIMES_PER: Record<TimeUnit, Text> = {
  h: { cs: '{n}× za hodinu', en: '{n}× an hour', de: '{n}× pro Stunde', fr: '{n} fois par heure' },
  d: { cs: '{n}× denně', en: '{n}× a day', de: '{n}× täglich', fr: '{n} fois par jour' },
  wk: { cs: '{n}× týdně', en: '{n}× a week', de: '{n}× wöchentlich', fr: '{n} fois par semaine' },
  mo: { cs: '{n}× měsíčně', en: '{n}× a month', de: '{n}× monatlich', fr: '{n} fois par mois' },
};

// prettier-ignore
const EVERY: Record<TimeUnit, Text> = {
  h: { cs: '|každé {n} hodiny|každých {n} hodin', en: 'every {n} hours', de: 'alle {n} Stunden', fr: 'toutes les {n} heures' },
  d: { cs: '|každé {n} dny|každých {n} dní', en: 'every {n} days', de: 'alle {n} Tage', fr: 'tous les {n} jours' },
  wk: { cs: '|každé {n} týdny|každých {n} týdnů', en: 'every {n} weeks', de: 'alle {n} Wochen', fr: 'toutes les {n} semaines' },
  mo: { cs: '|každé {n} měsíce|každých {n} měsíců', en: 'every {n} months', de: 'alle {n} Monate', fr: 'tous les {n} mois' },
};

const AS_NEEDED: Text = { cs: 'dle potřeby', en: 'as needed', de: 'bei Bedarf', fr: 'au besoin' };
const AT_MOST: Text = { cs: 'nejvýše', en: 'at most', de: 'höchstens', fr: 'au plus' };
const A_DAY: Text = { cs: 'denně', en: 'a day', de: 'pro Tag', fr: 'par jour' };

function frequencyText(frequency: Required<Regimen>['frequency'], language: Language): string {
  const { times, period, periodUnit } = frequency;
  if (period === 1) return say(TIMES_PER[periodUnit], language, { n: times });
  const every = inflect(say(EVERY[periodUnit], language, { n: period }), period, language);
  return times === 1 ? every : `${times}× ${every}`;
}

/** The regimen written out: `ráno 1 tableta, večer ½ tablety`. */
export function meaningOf(regimen: Regimen, language: Language): string {
  const { slots, dose, unit, frequency, asNeeded, maxTimesADay, maxAmountADay } = regimen;
  const atMost = say(AT_MOST, language);
  return [
    ...DAY_TIMES.map(
      (time) =>
        slots?.[time] && say(AT[time], language, { dose: doseText(slots[time], unit, language) }),
    ),
    frequency && frequencyText(frequency, language),
    dose && doseText(dose, unit, language),
    asNeeded && say(AS_NEEDED, language),
    maxTimesADay && `${atMost} ${say(TIMES_PER.d, language, { n: maxTimesADay })}`,
    maxAmountADay && `${atMost} ${doseText(maxAmountADay, unit, language)} ${say(A_DAY, language)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** As a doctor would type it: `1-0-½` where the regimen has that form, and otherwise its meaning. */
export function shorthandOf(regimen: Regimen, language: Language): string {
  const { slots, unit, ...rest } = regimen;
  if (!slots || Object.keys(rest).length > 0) return meaningOf(regimen, language);
  const times = slots.NIGHT ? DAY_TIMES : DAY_TIMES.slice(0, 3);
  const places = times.map((time) => amountText(slots[time] ?? '0', unit, language)).join('-');
  const most = String(Math.max(...Object.values(slots).map(Number)));
  return unit ? `${places} ${unitWord(unit, most, language)}` : places;
}
