import { isAbsoluteUri } from '../../fhir/reference.ts';
import type { Structure } from '../../model/structure.ts';
import { evaluate } from '../fhirpath/evaluate.ts';
import { childOf, isSubtype, textOf, type Node } from '../node.ts';
import { include, report, type Outcome } from '../outcome.ts';
import { indexed, type Run } from '../run.ts';
import { isTrue } from './invariants.ts';

// https://hl7.org/fhir/R4/extensibility.html

/** Placeholders in examples, and elements of other FHIR versions, which no package need define. */
const TOLERATED =
  /^https?:\/\/(([\w-]+\.)*(example\.(org|com|net)|acme\.com|nema\.org)\/|hl7\.org\/fhir\/(\d\.\d|tools)\/)/;

export function checkExtension(node: Node, run: Run, outcome: Outcome): void {
  const url = textOf(node, 'url');
  if (url === undefined) return;
  const host = node.parent!;
  if (!isAbsoluteUri(url)) return checkPart(node, url, run, outcome);
  if (url.includes('|')) return report(outcome, node, 'extension-versioned', { url });
  const definition = run.catalog.structure(url);
  if (definition?.type !== 'Extension') {
    const rule = TOLERATED.test(url) ? 'extension-not-checked' : 'extension-unknown';
    return report(outcome, node, rule, { url });
  }
  const isModifier = node.name === 'modifierExtension';
  if (isModifier !== !!definition.root.modifier) {
    const expected = isModifier ? 'extension' : 'modifierExtension';
    report(outcome, node, 'extension-modifier', { url, expected });
  }
  try {
    const allowed = unmetContext(definition, host, run);
    if (allowed) report(outcome, node, 'extension-context', { url, allowed });
  } catch (error) {
    const reason = (error as Error).message;
    report(outcome, node, 'invariant-not-checked', { key: url, reason }, { key: url });
  }
  include(outcome, run.conform(node, definition));
}

/** A bare name is for the parts of a complex extension, which its definition lists. */
function checkPart(node: Node, url: string, run: Run, outcome: Outcome): void {
  const names: string[] = [];
  let whole = node;
  for (; whole.type === 'Extension'; whole = whole.parent!) {
    const name = textOf(whole, 'url') ?? '';
    if (isAbsoluteUri(name)) break;
    names.unshift(name);
  }
  if (whole.type !== 'Extension') {
    if (names.length === 1) report(outcome, childOf(node, 'url')!, 'uri-relative', { value: url });
    return;
  }
  const definition = run.catalog.structure(textOf(whole, 'url')!);
  let element = definition?.root;
  for (const [depth, name] of names.entries()) {
    if (!element) return;
    const parts = element.children?.find((child) => child.name === 'extension')?.slices;
    element = parts?.find((part) =>
      part.children?.some(
        (child) => child.name === 'url' && (child.fixed ?? child.pattern) === name,
      ),
    );
    if (!element && depth === names.length - 1) {
      report(outcome, node, 'extension-part', { url, whole: definition!.url });
    }
  }
}

/** What the definition asks of the host, if the host does not meet it. */
function unmetContext({ contexts, contextInvariants }: Structure, host: Node, run: Run) {
  const fits = contexts?.some(({ type, expression }) => {
    if (type === 'element') return isElement(host, expression, run);
    if (type === 'fhirpath') return selection(expression, host.resource, run).has(host);
    return [host, host.parent].some((at) => at?.type === 'Extension' && isNamed(at, expression));
  });
  if (fits === false) return contexts!.map(({ expression }) => expression).join(', ');
  return contextInvariants?.find((rule) => !isTrue(evaluate(rule, host, host.resource, run)));
}

function isNamed(extension: Node, canonical: string): boolean {
  const [url, part] = canonical.split('#');
  const whole = part ? extension.parent : extension;
  return textOf(whole, 'url') === url && (!part || textOf(extension, 'url') === part);
}

const newSelections = () => new Map<string, Set<unknown>>();

function selection(expression: string, resource: Node, run: Run): Set<unknown> {
  const known = indexed(run, resource, newSelections);
  if (!known.has(expression))
    known.set(expression, new Set(evaluate(expression, resource, resource, run)));
  return known.get(expression)!;
}

/** The context is an element id, perhaps in a profile; it may start at any type on the way up. */
function isElement(host: Node, context: string, run: Run): boolean {
  const steps = context.replace(/^.*#|:[^.]*/g, '').split('.');
  for (let at: Node | undefined = host; at; at = at.parent) {
    if (at.slot?.backbone?.id === steps.join('.')) return true;
    const step = steps.pop()!;
    if (!steps.length) return step === 'Element' || hasType(at, step, run);
    if (step.replace('[x]', '') !== at.name && step !== at.slot?.key) return false;
  }
  return false;
}

function hasType(node: Node, type: string, run: Run): boolean {
  // Later versions' name for the resources that have a canonical URL; extension packs use it.
  if (type === 'CanonicalResource' || type === 'MetadataResource') {
    return node.resource === node && node.layout!.slots.has('url');
  }
  return isSubtype(node.type, type, run.catalog);
}
