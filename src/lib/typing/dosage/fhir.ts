import type { Language } from '../../model/text.ts';
import { DAY_TIMES } from './regimen.ts';
import type { Amount, DayTime, Regimen, TimeUnit } from './regimen.ts';
import { DOSE_UNITS, unitOf, unitWord } from './units.ts';
import type { DoseUnit } from './units.ts';

export interface Quantity {
  /** A decimal with its digits, as in a draft. */
  value?: string;
  comparator?: string;
  unit?: string;
  system?: string;
  code?: string;
}

/** The parts of FHIR's Dosage that say how much and when. */
export interface Dosage {
  sequence?: number;
  timing?: {
    repeat?: {
      when?: string[];
      frequency?: number;
      frequencyMax?: number;
      period?: string;
      periodUnit?: string;
    };
  };
  asNeededBoolean?: boolean;
  doseAndRate?: { doseQuantity?: Quantity }[];
  maxDosePerPeriod?: { numerator?: Quantity; denominator?: Quantity };
}

const ONE_DAY = { value: '1', unit: 'd', system: 'http://unitsofmeasure.org', code: 'd' };

function quantity(value: Amount, unit: DoseUnit | undefined, language: Language): Quantity {
  if (!unit) return { value };
  const { system, code } = DOSE_UNITS[unit];
  return { value, unit: unitWord(unit, value, language), system, code };
}

/** One Dosage for each amount of the regimen, to be followed side by side. */
export function dosagesOf(regimen: Regimen, language: Language): Dosage[] {
  const { slots, dose, unit, frequency, asNeeded, maxTimesADay, maxAmountADay } = regimen;
  const shared: Dosage = asNeeded ? { asNeededBoolean: true } : {};
  const most = maxTimesADay
    ? quantity(String(maxTimesADay), 'dose', language)
    : maxAmountADay && quantity(maxAmountADay, unit, language);
  if (most) shared.maxDosePerPeriod = { numerator: most, denominator: { ...ONE_DAY } };
  const amountOf = (amount: Amount): Dosage => ({
    doseAndRate: [{ doseQuantity: quantity(amount, unit, language) }],
  });

  if (slots) {
    const amounts = new Set(DAY_TIMES.flatMap((time) => slots[time] ?? []));
    return [...amounts].map((amount) => ({
      timing: { repeat: { when: DAY_TIMES.filter((time) => slots[time] === amount) } },
      ...amountOf(amount),
      ...shared,
    }));
  }
  const repeat = frequency && {
    frequency: frequency.times,
    period: String(frequency.period),
    periodUnit: frequency.periodUnit,
  };
  return [{ ...(repeat && { timing: { repeat } }), ...(dose && amountOf(dose)), ...shared }];
}

function isOneDay({ value, code, unit }: Quantity = {}): boolean {
  return (code ?? unit) === 'd' ? Number(value) === 1 : (code ?? unit) === 'h' && value === '24';
}

const isAmount = ({ value = '', comparator }: Quantity): boolean =>
  !comparator && /^\d+(\.\d+)?$/.test(value) && Number(value) > 0;

/** The one unit of all quantities; `false` if they differ or it is not known. */
function sharedUnit(quantities: Quantity[]): DoseUnit | undefined | false {
  const units = new Set(
    quantities.map((q) => (q.code || q.unit ? (unitOf(q) ?? false) : undefined)),
  );
  return units.size <= 1 && quantities.every(isAmount) && [...units][0];
}

function slotsOf(dosages: Dosage[]): Regimen['slots'] {
  const slots: Regimen['slots'] = {};
  for (const { timing, doseAndRate } of dosages) {
    const { when = [], frequency, frequencyMax, period, periodUnit } = timing?.repeat ?? {};
    const amount = doseAndRate?.[0]?.doseQuantity?.value;
    const daily = period === undefined || (Number(period) === 1 && periodUnit === 'd');
    const onceEach = frequency === undefined || frequency === when.length;
    if (!amount || !when.length || !daily || !onceEach || frequencyMax) return undefined;
    for (const time of when as DayTime[]) {
      if (!DAY_TIMES.includes(time) || slots[time]) return undefined;
      slots[time] = amount;
    }
  }
  return slots;
}

function timingOf({ timing, doseAndRate }: Dosage): Regimen | undefined {
  const { frequency, frequencyMax, period, periodUnit = '' } = timing?.repeat ?? {};
  const dose = doseAndRate?.[0]?.doseQuantity?.value;
  const regimen: Regimen = dose ? { dose } : {};
  if (frequencyMax) return undefined;
  if (period === undefined) return frequency === undefined ? regimen : undefined;
  if (!['h', 'd', 'wk', 'mo'].includes(periodUnit) || !/^[1-9]\d*$/.test(period)) return undefined;
  const times = frequency ?? 1;
  return { ...regimen, frequency: { times, period: +period, periodUnit: periodUnit as TimeUnit } };
}

/** The regimen that Dosages state together, or undefined where a regimen could not say all of it. */
export function regimenOf(dosages: Dosage[]): Regimen | undefined {
  const [first] = dosages;
  if (!first || dosages.some((each) => (each.doseAndRate?.length ?? 0) > 1)) return undefined;
  const conditions = (each: Dosage): string =>
    JSON.stringify([!!each.asNeededBoolean, each.maxDosePerPeriod]);
  if (dosages.some((each) => conditions(each) !== conditions(first))) return undefined;

  const bySlots = dosages.length > 1 || !!first.timing?.repeat?.when?.length;
  const slots = bySlots ? slotsOf(dosages) : undefined;
  const regimen = bySlots ? slots && { slots } : timingOf(first);
  if (!regimen) return undefined;
  return withLimits(regimen, dosages);
}

function withLimits(regimen: Regimen, dosages: Dosage[]): Regimen | undefined {
  const { asNeededBoolean, maxDosePerPeriod } = dosages[0];
  const quantities = dosages.flatMap((each) => each.doseAndRate?.[0]?.doseQuantity ?? []);
  if (asNeededBoolean) regimen.asNeeded = true;
  if (maxDosePerPeriod) {
    const { numerator = {}, denominator } = maxDosePerPeriod;
    if (!isOneDay(denominator) || !isAmount(numerator)) return undefined;
    const inDoses = quantities.some((each) => unitOf(each) === 'dose');
    if (unitOf(numerator) === 'dose' && !inDoses) regimen.maxTimesADay = Number(numerator.value);
    else {
      regimen.maxAmountADay = numerator.value;
      quantities.push(numerator);
    }
  }
  const unit = sharedUnit(quantities);
  if (unit === false || !(regimen.slots || regimen.frequency || regimen.asNeeded)) return undefined;
  return unit ? { ...regimen, unit } : regimen;
}
