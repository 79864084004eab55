import type { JsonObject } from '../../fhir/json.ts';
import type { DefinedConcept } from '../../terminology/resources.ts';
import type { IndexedSystem } from './code-system.ts';

type Test = (concept: DefinedConcept) => boolean;

function ancestorsOf(system: IndexedSystem, concept: DefinedConcept): Set<string> {
  const found = new Set(concept.parents);
  for (const code of found) system.lookUp(code)?.parents.forEach((parent) => found.add(parent));
  return found;
}

function hierarchyTest(system: IndexedSystem, op: string, value: string): Test | undefined {
  const head = system.lookUp(value);
  // The filter was written for another version of the system.
  if (!head) return undefined;
  const below: Test = (concept) => ancestorsOf(system, concept).has(head.code);
  switch (op) {
    case 'is-a':
      return (concept) => concept === head || below(concept);
    case 'descendent-of':
      return below;
    case 'is-not-a':
      return (concept) => concept !== head && !below(concept);
    case 'generalizes': {
      const above = ancestorsOf(system, head);
      return (concept) => concept === head || above.has(concept.code);
    }
  }
}

function valuesOf(
  system: IndexedSystem,
  property: string,
): ((concept: DefinedConcept) => string[]) | undefined {
  if (property === 'concept' || property === 'code') return ({ code }) => [code];
  if (property === 'display') return ({ display }) => (display ? [display] : []);
  if (property === 'parent') return ({ parents }) => parents;
  if (system.properties.has(property)) return ({ properties }) => properties.get(property) ?? [];
}

function wholeMatch(pattern: string): RegExp | undefined {
  try {
    return new RegExp(`^(?:${pattern})$`);
  } catch {
    return undefined;
  }
}

/** https://hl7.org/fhir/R4/valueset-filter-operator.html. Undefined when it can't be evaluated. */
export function filterTest(system: IndexedSystem, filter: JsonObject): Test | undefined {
  const { property, op, value } = filter;
  if (typeof property !== 'string' || typeof value !== 'string') return undefined;
  const values = valuesOf(system, property);
  if (!values) return undefined;
  const listed = value.split(',').map((each) => each.trim());
  switch (op) {
    case '=':
      return (concept) => values(concept).includes(value);
    case 'in':
      return (concept) => values(concept).some((each) => listed.includes(each));
    case 'not-in':
      return (concept) => !values(concept).some((each) => listed.includes(each));
    case 'exists':
      return (concept) => values(concept).length > 0 === (value === 'true');
    case 'regex': {
      const pattern = wholeMatch(value);
      return pattern && ((concept) => values(concept).some((each) => pattern.test(each)));
    }
  }
  if (property === 'concept' || property === 'code') return hierarchyTest(system, `${op}`, value);
}
