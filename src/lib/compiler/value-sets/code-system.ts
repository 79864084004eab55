import { objectsIn } from '../../fhir/json.ts';
import type { JsonObject } from '../../fhir/json.ts';
import type { CodeSystem } from '../../model/codes.ts';
import { flattenConcepts } from '../../terminology/resources.ts';
import type { DefinedConcept } from '../../terminology/resources.ts';

export interface IndexedSystem {
  complete: boolean;
  version?: string;
  concepts: DefinedConcept[];
  /** The properties that a filter may ask about. */
  properties: Set<string>;
  lookUp(code: string): DefinedConcept | undefined;
}

const indexes = new WeakMap<JsonObject, IndexedSystem>();

export function indexSystem(json: JsonObject): IndexedSystem {
  let index = indexes.get(json);
  if (!index) {
    const fold = (code: string) => (json.caseSensitive === false ? code.toLowerCase() : code);
    const concepts = flattenConcepts(json);
    const byCode = new Map(concepts.map((concept) => [fold(concept.code), concept]));
    const declared = objectsIn(json.property);
    index = {
      complete: json.content === 'complete',
      version: json.version as string | undefined,
      concepts,
      properties: new Set([
        ...declared.map((property) => property.code as string),
        ...concepts.flatMap((concept) => [...concept.properties.keys()]),
      ]),
      lookUp: (code) => byCode.get(fold(code)),
    };
    indexes.set(json, index);
  }
  return index;
}

export function compileCodeSystem(json: JsonObject): CodeSystem {
  const { complete, concepts } = indexSystem(json);
  return {
    url: json.url as string,
    complete,
    ...(json.caseSensitive === false && { caseInsensitive: true }),
    concepts: concepts.map(({ code, display, labels, notOffered, parents }) => ({
      code,
      ...(display !== undefined && { display }),
      ...(labels && { labels }),
      ...(notOffered && { notOffered }),
      ...(parents.length > 0 && { parents }),
    })),
  };
}
