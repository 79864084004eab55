import type { Node } from './node.ts';
import type { Issue } from './outcome.ts';

// One fault breaks several rules, in several profiles. This keeps the issue nearest to the cause.
// An error is only ever dropped in favour of one that stays, so the verdict cannot change.

/** Rules of which one place can break several, for unrelated reasons. */
const INDEPENDENT = new Set(['invariant', 'unknown-element', 'slice-required', 'narrative-link']);

export function rootCauses(all: Issue[]): Issue[] {
  const issues = withoutRepeats(all);
  const errors = issues.filter(({ severity }) => severity === 'error');
  if (!errors.length) return withoutEchoes(issues, []);

  const isConsequence = (issue: Issue) =>
    issue.suspects || issue.expression || issue.rule === 'entry-unlinked';
  const causes = errors.filter((issue) => !isConsequence(issue));
  const inside = new Map<Node, Issue[]>();
  const keep = (issue: Issue) => {
    for (let at: Node | undefined = issue.node; at; at = at.parent) {
      if (!inside.get(at)?.push(issue)) inside.set(at, [issue]);
    }
  };
  causes.forEach(keep);
  // Deepest first, so that one consequence can account for those above it.
  for (const issue of errors.filter(isConsequence).sort(byPrecedence)) {
    if (isExplained(issue, inside)) continue;
    causes.push(issue);
    keep(issue);
  }
  const advice = issues.filter(
    (issue) => issue.severity !== 'error' && !isExplained(issue, inside),
  );
  return withoutEchoes(advice, causes);
}

function depthOf({ node, child }: Issue): number {
  let depth = child ? 0.5 : 0;
  for (let at = node.parent; at; at = at.parent) depth++;
  return depth;
}

function byPrecedence(a: Issue, b: Issue): number {
  return +!!a.expression - +!!b.expression || depthOf(b) - depthOf(a);
}

function withoutRepeats(issues: Issue[]): Issue[] {
  const seen = new Set<string>();
  return issues.filter(({ node, child, rule, key, severity }) => {
    const kind = severity === 'error' && !INDEPENDENT.has(rule) ? '' : `${rule} ${key}`;
    const size = seen.size;
    seen.add(`${node.order} ${child} ${severity} ${kind}`);
    if (child && severity === 'error' && rule !== 'slice-required')
      seen.add(`${node.order} ${child} error `);
    return seen.size > size;
  });
}

/** A concept and its coding both say that a code was not checked; once is enough. */
function withoutEchoes(advice: Issue[], errors: Issue[]): Issue[] {
  const isUnchecked = ({ rule }: Issue) => rule === 'code-not-checked';
  const unchecked = new Set(advice.filter(isUnchecked).map(({ node }) => node));
  const kept = advice.filter((issue) => !isUnchecked(issue) || !unchecked.has(issue.node.parent!));
  return [...errors, ...kept];
}

function isExplained(issue: Issue, inside: Map<Node, Issue[]>): boolean {
  const { node, suspects, expression, rule, child } = issue;
  const others = inside.get(node) ?? [];
  if (rule === 'entry-unlinked') return (inside.get(node.resource) ?? []).some(breaksALink);
  if (expression) {
    const names = new Set(expression.match(/\w+/g));
    return others.some((other) => !other.expression && liesOnPath(other, node, names));
  }
  if (
    child &&
    others.some((other) => other.node === node && other.child === child && !other.suspects)
  )
    return true;
  return !!suspects?.some((suspect) => inside.has(suspect));
}

function breaksALink({ rule, node, child }: Issue): boolean {
  if (rule === 'required' || rule === 'slice-required') {
    return child === 'fullUrl' || node.layout?.slots.get(child!)?.type === 'Reference';
  }
  return rule === 'reference-not-found' || node.name === 'fullUrl' || node.name === 'reference';
}

/** The expression names every step from its own node down to the error. */
function liesOnPath(error: Issue, from: Node, names: Set<string>): boolean {
  if (error.child ? !names.has(error.child) : error.node === from) return false;
  for (let at = error.node; at !== from; at = at.parent!) if (!names.has(at.name)) return false;
  return true;
}
