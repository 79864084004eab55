import { isAbsoluteUri, parseRestfulUrl } from '../fhir/reference.ts';
import { childOf, childrenOf, containerOf, extensionsOf, NONE, textOf, type Node } from './node.ts';
import { indexed, type Run } from './run.ts';

// https://hl7.org/fhir/R4/bundle.html#references

const PARAMETER_URL = 'http://hl7.org/fhir/StructureDefinition/parameters-fullUrl';

/** The resources that a reference, written at this node, points to. More than one is ambiguous. */
export function resolveAll(reference: string, from: Node, run: Run): Node[] {
  const container = containerOf(from);
  if (reference === '#') return container === from.resource ? NONE : [container];
  if (reference[0] === '#') {
    return indexed(run, container, containedById).get(reference.slice(1)) ?? NONE;
  }
  for (let at: Node | undefined = container; at; at = at.parent?.resource) {
    const holder = at.parent?.resource;
    const found =
      holder?.type === 'Bundle'
        ? inBundle(reference, holder, textOf(at.parent, 'fullUrl'), run)
        : at.type === 'Parameters' && indexed(run, at, parametersByUrl).get(reference);
    if (found && found.length) return found;
  }
  return NONE;
}

/** What FHIRPath's `resolve()` gives for a Reference or a URI. */
export function resolveNode(node: Node, run: Run): Node | undefined {
  const reference = node.type === 'Reference' ? textOf(node, 'reference') : node.value;
  return typeof reference === 'string' ? resolveAll(reference, node, run)[0] : undefined;
}

/** The Bundle whose entry holds the node. */
export function bundleOf(node: Node): Node | undefined {
  const holder = containerOf(node).parent?.resource;
  return holder?.type === 'Bundle' ? holder : undefined;
}

export function inBundle(
  reference: string,
  bundle: Node,
  fullUrl: string | undefined,
  run: Run,
): Node[] {
  const entries = indexed(run, bundle, entriesByUrl);
  const direct = entries.get(reference);
  if (direct && isAbsoluteUri(reference)) return direct;
  const [url, version] = reference.split('/_history/');
  const found = entries.get(isAbsoluteUri(url) ? url : absolute(url, fullUrl)) ?? NONE;
  if (version === undefined) return found;
  const versionOf = (resource: Node) => textOf(childOf(resource, 'meta'), 'versionId');
  const exact = found.filter((resource) => versionOf(resource) === version);
  return exact.length ? exact : found.filter((resource) => !versionOf(resource));
}

function absolute(relative: string, fullUrl = ''): string {
  // Beside a `urn:uuid:` entry, HL7's validator reads `Patient/<uuid>` as `urn:uuid:<uuid>`.
  const urn = /^urn:\w+:/.exec(fullUrl)?.[0];
  if (urn) return relative.includes('/') ? urn + relative.split('/')[1] : relative;
  return fullUrl.replace(/[^/]+\/[^/]+$/, '') + relative;
}

function group(nodes: Iterable<[string | undefined, Node | undefined]>): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const [key, node] of nodes) {
    if (key && node && !groups.get(key)?.push(node)) groups.set(key, [node]);
  }
  return groups;
}

function containedById(container: Node) {
  // A malformed id is reported where it stands, and should not also break the references to it.
  const idOf = (resource: Node) => childOf(resource, 'id')?.json?.toString();
  return group(childrenOf(container, 'contained').map((each) => [idOf(each), each]));
}

function entriesByUrl(bundle: Node) {
  return group(
    childrenOf(bundle, 'entry').map((entry) => {
      const fullUrl = childOf(entry, 'fullUrl')?.json;
      return [typeof fullUrl === 'string' ? fullUrl : undefined, childOf(entry, 'resource')];
    }),
  );
}

function parametersByUrl(parameters: Node) {
  const pairs: [string | undefined, Node | undefined][] = [];
  const visit = (parameter: Node) => {
    const resource = childOf(parameter, 'resource');
    const relative = `${resource?.type}/${textOf(resource, 'id')}`;
    if (parseRestfulUrl(relative)) pairs.push([relative, resource]);
    pairs.push([textOf(extensionsOf(parameter, PARAMETER_URL)[0], 'value'), resource]);
    childrenOf(parameter, 'part').forEach(visit);
  };
  childrenOf(parameters, 'parameter').forEach(visit);
  return group(pairs);
}
