function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

/** The moment to the second, at an offset from UTC in minutes. */
export function instantAt(milliseconds: number, offset: number): string {
  const clock = new Date(milliseconds + offset * 60_000).toISOString().slice(0, 19);
  const size = Math.abs(offset);
  return `${clock}${offset < 0 ? '-' : '+'}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

/** The moment as the device's clock shows it. */
export function localInstant(date: Date): string {
  return instantAt(date.getTime(), -date.getTimezoneOffset());
}
