import type { Difference } from './compare.ts';

/** A difference that the offline edition makes on purpose. Each pattern must match in full. */
export interface Known {
  profile: RegExp;
  element?: RegExp;
  aspect: string;
  /** What only the offline edition may say. Left out, nothing. */
  offline?: RegExp;
  /** What only the official packages may say. Left out, nothing. */
  official?: RegExp;
  reason: string;
}

function whole(pattern: RegExp | undefined, text: string): boolean {
  return !!pattern && new RegExp(`^(?:${pattern.source})$`).test(text);
}

export function explains(known: Known, difference: Difference): boolean {
  return (
    known.aspect === difference.aspect &&
    whole(known.profile, difference.profile) &&
    whole(known.element ?? /.*/, difference.element) &&
    difference.offline.every((each) => whole(known.offline, each)) &&
    difference.official.every((each) => whole(known.official, each))
  );
}

export function inWords({ profile, element, aspect, offline, official }: Difference): string {
  const list = (items: string[]) => items.slice(0, 6).join(', ') || 'nothing';
  return `${profile} ${element} ${aspect}: offline ${list(offline)}; official ${list(official)}`;
}
