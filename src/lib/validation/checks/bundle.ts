import { isAbsoluteUri, parseRestfulUrl, RESOURCE_TYPES } from '../../fhir/reference.ts';
import { childOf, childrenOf, descendantsOf, textOf, type Node } from '../node.ts';
import { report, type Outcome } from '../outcome.ts';
import { inBundle } from '../resolve.ts';
import type { Run } from '../run.ts';
import { linksOf } from './narrative.ts';

// The rules of https://hl7.org/fhir/R4/bundle.html and documents.html that no invariant states.

const PAGING = ['self', 'first', 'previous', 'prev', 'next', 'last'];

export function checkBundle(bundle: Node, run: Run, outcome: Outcome): void {
  const kind = textOf(bundle, 'type') ?? '';
  const entries = childrenOf(bundle, 'entry').filter((entry) => !entry.broken);
  for (const entry of entries) checkFullUrl(entry, kind, outcome);
  if (kind !== 'history') checkRepeats(entries, outcome);
  const styles = checkLinks(bundle, kind, run, outcome);
  if (kind === 'searchset') checkSearchSet(bundle, entries, outcome);
  if (kind !== 'document' && kind !== 'message') return;

  const first = childOf(entries[0], 'resource');
  if (first?.type === (kind === 'document' ? 'Composition' : 'MessageHeader')) {
    const reached = reachedFrom([first, ...styles], bundle, run);
    for (const entry of entries) {
      const resource = childOf(entry, 'resource');
      if (!resource || reached.has(resource)) continue;
      const severity = kind === 'document' ? 'error' : 'warning';
      report(outcome, entry, 'entry-unlinked', { type: resource.type }, { severity });
    }
  }
}

function checkFullUrl(entry: Node, kind: string, outcome: Outcome): void {
  const node = childOf(entry, 'fullUrl');
  const resource = childOf(entry, 'resource');
  if (!node) {
    if (kind && (!/^(batch|transaction)/.test(kind) || needsBase(resource, kind))) {
      report(outcome, entry, 'required', { name: 'fullUrl' }, { child: 'fullUrl' });
    }
    return;
  }
  const value = node.value;
  if (typeof value !== 'string') return;
  if (!isAbsoluteUri(value)) return report(outcome, node, 'uri-relative', { value });
  const restful = parseRestfulUrl(value);
  if (!restful || !resource || resource.broken || childOf(resource, 'id')?.broken) return;
  const id = textOf(resource, 'id');
  if (restful.type !== resource.type || restful.id !== id) {
    report(outcome, node, 'full-url-mismatch', {
      value,
      expected: `${resource.type}/${id ?? '?'}`,
    });
  }
}

/** bdl-7, at the entry that repeats another. */
function checkRepeats(entries: Node[], outcome: Outcome): void {
  const seen = new Set<string>();
  for (const entry of entries) {
    const value = textOf(entry, 'fullUrl');
    if (value === undefined) continue;
    const key = `${value} ${textOf(childOf(childOf(entry, 'resource'), 'meta'), 'versionId')}`;
    if (seen.has(key)) report(outcome, childOf(entry, 'fullUrl')!, 'full-url-repeated', { value });
    seen.add(key);
  }
}

/** A relative reference takes its server from the fullUrl. */
function needsBase(resource: Node | undefined, kind: string): boolean {
  if (!resource || resource.type === 'Bundle' || kind.endsWith('-response')) return false;
  return descendantsOf(resource).some(
    (node) =>
      node.type === 'Reference' && parseRestfulUrl(textOf(node, 'reference') ?? '')?.base === '',
  );
}

/** Returns the style sheets that the Bundle holds. */
function checkLinks(bundle: Node, kind: string, run: Run, outcome: Outcome): Node[] {
  const seen = new Set<string>();
  const styles: Node[] = [];
  for (const link of childrenOf(bundle, 'link')) {
    const [relation = '', reference] = [textOf(link, 'relation'), textOf(link, 'url')];
    if (PAGING.includes(relation)) {
      const paged = relation === 'self' || kind === 'searchset' || kind === 'history';
      if (!paged || seen.has(relation)) report(outcome, link, 'bundle-link', { relation });
      seen.add(relation);
    } else if (relation === 'stylesheet' && reference && !/^https?:/.test(reference)) {
      const found = inBundle(reference, bundle, textOf(childOf(bundle, 'entry'), 'fullUrl'), run);
      if (!found.length) report(outcome, link, 'reference-not-found', { reference });
      styles.push(...found);
    }
  }
  return styles;
}

function checkSearchSet(bundle: Node, entries: Node[], outcome: Outcome): void {
  const self = childrenOf(bundle, 'link').find((link) => textOf(link, 'relation') === 'self');
  const searched = textOf(self, 'url')?.split('?')[0].split('/').at(-1) ?? '';
  for (const entry of entries) {
    const resource = childOf(entry, 'resource');
    const mode = textOf(childOf(entry, 'search'), 'mode');
    if (!resource) {
      report(outcome, entry, 'required', { name: 'resource' }, { child: 'resource' });
      continue;
    }
    const { type } = resource;
    const allowed = mode === 'outcome' ? 'OperationOutcome' : mode === 'match' ? searched : '';
    if (RESOURCE_TYPES.has(allowed) && type !== allowed)
      report(outcome, resource, 'type', { type, allowed });
    if (type !== 'OperationOutcome' && !childOf(resource, 'id')) {
      report(outcome, resource, 'required', { name: 'id' }, { child: 'id' });
    }
  }
}

/** The entries joined to these by links, followed in either direction. */
function reachedFrom(starts: Node[], bundle: Node, run: Run): Set<Node> {
  const neighbours = new Map<Node, Node[]>();
  const join = (from: Node, to: Node) =>
    neighbours.get(from)?.push(to) ?? neighbours.set(from, [to]);
  for (const entry of childrenOf(bundle, 'entry')) {
    const resource = childOf(entry, 'resource');
    if (!resource) continue;
    const fullUrl = textOf(entry, 'fullUrl');
    for (const link of linksIn(resource, run)) {
      // More than one target is an error in itself, and joining them all would be quadratic.
      for (const target of inBundle(link.split('#')[0], bundle, fullUrl, run).slice(0, 10)) {
        join(resource, target);
        join(target, resource);
      }
    }
  }
  const reached = new Set(starts);
  for (const resource of reached)
    for (const next of neighbours.get(resource) ?? []) reached.add(next);
  return reached;
}

/** The addresses at or below a node, apart from the systems of codes and identifiers. */
function linksIn(node: Node, run: Run, links: string[] = []): string[] {
  const { type, name, json } = node;
  if (type === 'xhtml') for (const link of linksOf(node, run)) links.push(link);
  else if (typeof json === 'string' && name !== 'system') {
    if (name === 'reference' || type === 'uri' || type === 'url' || type === 'canonical')
      links.push(json);
  }
  for (const field of node.fields) for (const child of field) linksIn(child, run, links);
  return links;
}
