/** In milliseconds. */
export interface Waits {
  first: number;
  longest: number;
}

/** Doubles each time, with jitter so that a fleet of tablets does not retry in step; 1 is none. */
export function backOff(waits: Waits, attempts: number, random = Math.random()): number {
  return Math.min(waits.longest, waits.first * 2 ** (attempts - 1)) * (0.5 + random / 2);
}
