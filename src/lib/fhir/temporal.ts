const DATE = String.raw`(?!0000)\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?`;
const DAY = String.raw`(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?`;
const ZONE = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;

const FORMATS: Record<string, RegExp> = {
  date: new RegExp(`^${DATE}$`),
  dateTime: new RegExp(`^(?:${DAY}T${TIME}${ZONE}|${DATE})$`),
  instant: new RegExp(`^${DAY}T${TIME}${ZONE}$`),
  time: new RegExp(`^${TIME}$`),
};

export function isTemporalType(type: string): boolean {
  return type === 'dateTime' || type === 'date' || type === 'instant' || type === 'time';
}

/** In the type's format, and a day that the calendar has. */
export function isValidTemporal(text: string, type: string): boolean {
  if (!FORMATS[type].test(text)) return false;
  const day = type === 'time' ? 0 : Number(text.slice(8, 10));
  if (day <= 28) return true;
  // The calendar repeats every 400 years, and Date.UTC takes years below 100 for the 1900s.
  const year = 2000 + (Number(text.slice(0, 4)) % 400);
  return day <= new Date(Date.UTC(year, Number(text.slice(5, 7)), 0)).getUTCDate();
}

/** Negative, zero or positive; undefined when the coarser value contains the finer one. */
export function compareTemporal(a: string, b: string): number | undefined {
  if (a.includes(':') && b.includes(':'))
    return secondsOf(a) - secondsOf(b) || fraction(a) - fraction(b);
  const shared = Math.min(a.length, b.length, 10);
  const [left, right] = [a.slice(0, shared), b.slice(0, shared)];
  if (left !== right) return left < right ? -1 : 1;
  return a.length === b.length ? 0 : undefined;
}

function secondsOf(text: string): number {
  const whole = text.replace(/\.\d+/, '').replace(/:60/, ':59');
  return Date.parse(text.includes('T') ? whole : `1970-01-01T${whole}Z`) / 1000;
}

/** Kept apart from the seconds: Date would round it to milliseconds, and knows no leap second. */
function fraction(text: string): number {
  return Number(/\.\d+/.exec(text)?.[0] ?? 0) + (text.includes(':60') ? 1 : 0);
}
