import { createValidator } from '../../../src/lib/validation/validator.ts';
import { workspaceWith } from '../../support/workspaces.ts';

export const CORE = 'http://hl7.org/fhir/StructureDefinition/';
export const OWN = 'https://profiles.test/';
export const UCUM = 'http://unitsofmeasure.org';

export const uuid = (n) => `urn:uuid:00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;
export const to = (n) => ({ reference: uuid(n) });
export const patient = (more = {}) => ({ resourceType: 'Patient', ...more });
export const observation = (more = {}) => ({
  resourceType: 'Observation',
  status: 'final',
  code: { text: 'test' },
  ...more,
});
export const collection = (...resources) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: resources.map((resource, n) => ({ fullUrl: uuid(n), resource })),
});

/** Entry 0 is the Composition and entry 1 its author, a Patient. */
export function documentWith(composition = {}, ...resources) {
  const header = {
    status: 'final',
    type: { text: 'test' },
    date: '2026',
    title: 'Test',
    author: [to(1)],
  };
  return {
    ...collection(
      { resourceType: 'Composition', ...header, ...composition },
      patient(),
      ...resources,
    ),
    type: 'document',
    identifier: { system: 'urn:ietf:rfc:3986', value: uuid(999) },
    timestamp: '2026-01-01T00:00:00Z',
  };
}

/** A differential from element ids, less their type, to constraints. */
export function profile(name, type, elements, more = {}) {
  const element = Object.entries(elements).map(([inner, rules]) => {
    const id = inner ? `${type}.${inner}` : type;
    const sliceName = /:([^.]+)$/.exec(id)?.[1];
    return { id, path: id.replace(/:[^.]+/g, ''), sliceName, ...rules };
  });
  return {
    resourceType: 'StructureDefinition',
    url: OWN + name,
    name,
    type,
    kind: ['Extension', 'Identifier'].includes(type) ? 'complex-type' : 'resource',
    derivation: 'constraint',
    baseDefinition: CORE + type,
    differential: { element },
    ...more,
  };
}

export const slicedBy = (type, path, more = {}) => ({
  slicing: { discriminator: [{ type, path }], rules: 'open', ...more },
});
export const pointingAt = (name) => ({
  type: [{ code: 'Reference', targetProfile: [OWN + name] }],
});
export const invariant = (expression) => ({
  constraint: [{ key: 'own-1', severity: 'error', human: 'Own rule', expression }],
});

export async function validatorWith(resources = [], options = {}) {
  return createValidator((await workspaceWith({ resources })).catalog, options);
}

export function brief(findings, severity = 'error') {
  return findings
    .filter((each) => each.severity === severity)
    .map((each) => `${each.rule} ${each.location}`);
}

/** The errors of a resource against the first of these definitions. */
export async function errorsAgainst(definitions, resource) {
  const validator = await validatorWith(definitions);
  return brief(await validator.validateAsync(resource, { profiles: [definitions[0].url] }));
}
