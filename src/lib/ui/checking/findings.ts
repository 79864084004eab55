import { absentAt } from '../../draft/primitive.ts';
import type { Assembled } from '../../document/assemble.ts';
import type { Problem } from '../../document/problem.ts';
import { ROOT_KEY } from '../../model/draft.ts';
import { say } from '../../model/text.ts';
import type { Finding } from '../../validation/finding.ts';
import { placeAt } from './addresses.ts';
import { locate } from './atlas.ts';
import type { Atlas } from './atlas.ts';
import type { Issue } from './issue.ts';
import { CHECKING } from './messages.ts';

const KINDS = new Set(['missing', 'unparsed', 'no-field']);

export function issueOfProblem(atlas: Atlas, { address, kind, blocking, message }: Problem): Issue {
  const located = locate(atlas, address);
  return {
    ...located,
    ...(kind === 'no-field' && { loose: true, trail: [address] }),
    kind: KINDS.has(kind) ? (kind as Issue['kind']) : 'other',
    blocking,
    message: say(message, atlas.root.draft.language),
  };
}

export function issueOfFinding(atlas: Atlas, assembled: Assembled, finding: Finding): Issue {
  const address = assembled.addressAt(finding.location, finding.element) ?? `${ROOT_KEY}/`;
  const place = placeAt(atlas.root, address);
  // A guide may demand a value and then test it in a way that "unknown" can never pass.
  const isUnknown = finding.rule === 'invariant' && !!place.field && absentAt(place) !== undefined;
  return {
    ...locate(atlas, address),
    kind: 'other',
    blocking: finding.severity === 'error' && !isUnknown,
    message: isUnknown ? say(CHECKING.unknownMayFail, atlas.root.draft.language) : finding.hint,
  };
}

/** Adds what the validator found, except where it only echoes something the form has already said. */
export function merged(known: Issue[], found: Issue[]): Issue[] {
  const blocking = known.filter((issue) => issue.blocking);
  const at = new Set(blocking.map(({ address }) => address));
  const around = new Set(blocking.flatMap(({ trail }) => trail));
  const news = found.filter(
    ({ address, trail, loose }) =>
      !(loose && blocking.length > 0) &&
      !around.has(address) &&
      !trail.some((each) => at.has(each)),
  );
  const all = [...known, ...news].map(
    (issue) => [`${issue.address} ${issue.message}`, issue] as const,
  );
  return [...new Map(all).values()];
}
