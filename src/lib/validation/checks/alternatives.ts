import { withoutVersion, type Structure } from '../../model/structure.ts';
import { childOf, childrenOf, containerOf, type Node } from '../node.ts';
import { allIssues, include, report, type Issue, type Outcome } from '../outcome.ts';
import type { Run } from '../run.ts';

/** The node must pass one of the profiles. If none, the errors shown are those of the nearest. */
export function conformToAny(node: Node, canonicals: string[], run: Run, outcome: Outcome): void {
  const known = canonicals.flatMap((canonical) => run.catalog.structure(canonical) ?? []);
  const failures: Outcome[] = [];
  const claimed = known.length > 1 ? known.filter((each) => claims(node, each, run)) : [];
  for (const structure of claimed.length ? new Set([...claimed, ...known]) : known) {
    const result = run.conform(node, structure);
    if (!result.failed) return include(outcome, result);
    failures.push(result);
  }
  const profile = canonicals.find((canonical) => !run.catalog.structure(canonical));
  if (profile) report(outcome, node, 'profile-not-checked', { profile }, { key: profile });
  else include(outcome, nearest(failures, run)!);
}

/** Its meta.profile names the profile, or one derived from it. */
export function claims(node: Node, structure: Structure, run: Run): boolean {
  const meta = childOf(node, 'meta');
  return (meta ? childrenOf(meta, 'profile') : []).some(({ value }) => {
    const seen = new Set<string>();
    for (let url = value as string | undefined; url && !seen.has(url);) {
      if (withoutVersion(url) === structure.url) return true;
      seen.add(url);
      url = run.catalog.structure(url)?.base;
    }
    return false;
  });
}

/** Leaves out what is wrong only in the resources that it points to. */
function ownErrors(outcome: Outcome): Issue[] {
  const home = containerOf(outcome.subject);
  const issues = allIssues(outcome, (part) => part.failed && containerOf(part.subject) === home);
  return issues.filter((issue) => issue.severity === 'error');
}

/** A value that the profile prescribes differs, so the node was probably never meant for it. */
function isIdentityError({ rule }: Issue): boolean {
  return rule === 'fixed' || rule === 'pattern' || rule === 'slice-required';
}

function isClaimed({ subject, structure }: Outcome, run: Run): boolean {
  return !!structure && claims(subject, structure, run);
}

export function nearest(failures: Outcome[], run: Run): Outcome | undefined {
  if (failures.length < 2) return failures[0];
  const distances = failures.map((failure) => {
    const errors = ownErrors(failure);
    const unclaimed = errors.length && !isClaimed(failure, run) ? 1000 : 0;
    return unclaimed + errors.length + 10 * errors.filter(isIdentityError).length;
  });
  return failures[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
}

export function wasMeantFor(failure: Outcome, run: Run): boolean {
  return isClaimed(failure, run) || !ownErrors(failure).some(isIdentityError);
}
