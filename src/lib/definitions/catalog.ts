import { compileStructure } from '../compiler/structure.ts';
import {
  compileCodeSystem,
  expandValueSet,
  type FindDefinition,
} from '../compiler/value-sets/expand.ts';
import type { Resource } from '../fhir/json.ts';
import type { Catalog } from '../model/catalog.ts';
import type { ValueSet } from '../model/codes.ts';
import { CORE, withoutVersion } from '../model/structure.ts';
import type { ElementDefinition, StructureDefinition } from './fhir-types.ts';
import type { Holding, Library } from './library.ts';
import { CORE_PACKAGE, packageId } from './package.ts';
import type { Precompiled } from './precompiled.ts';
import { generateSnapshot } from './snapshot/generate.ts';

export interface DefinitionCatalog extends Catalog {
  /** A definition as FHIR JSON, less its prose. */
  find(type: string, canonical: string): Resource | undefined;
  /** One version of every definition of a type, such as NamingSystem. */
  resources(type: string): Resource[];
  canonicals(type: string): string[];
}

/** There is no end to the value sets that a SNOMED CT or LOINC address can name. */
const MOST_IMPLICIT = 1000;

/** Compiles each definition when it is first asked for. */
export function catalogOver(
  library: Library,
  warn: (message: string) => void,
  precompiled?: Precompiled,
): DefinitionCatalog {
  /** A malformed definition fails only what needs it. */
  function attempt<T>(holding: Holding, compile: (holding: Holding) => T): T | undefined {
    try {
      return compile(holding);
    } catch (error) {
      const { resourceType, url } = holding.entry;
      warn(
        `${url} in ${packageId(holding.package)} is not a well-formed R4 ${resourceType} and is left out (${(error as Error).message}).`,
      );
    }
  }

  function compiled<T>(type: string, compile: (holding: Holding) => T | undefined) {
    const results = new Map<Holding | string, T | undefined>();
    return (canonical: string): T | undefined => {
      if (results.has(canonical)) return results.get(canonical);
      const holding = library.locate(type, canonical);
      // Misses are not remembered: a server is asked about any canonical that a document names.
      if (!holding) return undefined;
      if (!results.has(holding)) {
        const { url } = holding.entry;
        const ready = library.locate(type, url) === holding ? precompiled?.(type, url) : undefined;
        results.set(holding, (ready as T | undefined) ?? attempt(holding, compile));
      }
      if (canonical === holding.entry.url) results.set(canonical, results.get(holding));
      return results.get(holding);
    };
  }

  function find(type: string, canonical: string, from?: Holding): Resource | undefined {
    const holding = library.locate(type, canonical, from?.package);
    return holding && library.read(holding);
  }

  const generated = new Map<Holding, ElementDefinition[] | undefined>();
  function snapshotOf(holding: Holding | undefined): ElementDefinition[] | undefined {
    if (!holding) return undefined;
    const definition = library.read(holding) as StructureDefinition;
    if (definition.snapshot?.element?.length) return definition.snapshot.element;
    if (!generated.has(holding)) {
      // A profile that leads back to itself finds nothing, instead of recursing for ever.
      generated.set(holding, undefined);
      const other = (canonical: string) =>
        snapshotOf(library.locate('StructureDefinition', canonical, holding.package));
      generated.set(holding, generateSnapshot(definition, { snapshotOf: other, warn }));
    }
    return generated.get(holding);
  }

  let supplementary: Holding[] | undefined;
  const supplements = (system: string): Resource[] =>
    (supplementary ??= library.all('CodeSystem').filter(({ entry }) => entry.supplements))
      .filter(({ entry }) => withoutVersion(entry.supplements as string) === system)
      .map(library.read);

  const definedValueSet = compiled('ValueSet', (holding) => {
    const { url } = holding.entry;
    // R4's own lists hold the codes of R4, whatever HL7's terminology has added since.
    const pin =
      holding.package.name === CORE_PACKAGE && url.startsWith('http://hl7.org/fhir/')
        ? `|${holding.package.version}`
        : '';
    const inScope: FindDefinition = (type, canonical) =>
      type === 'ValueSet' && canonical === url
        ? library.read(holding)
        : find(type, canonical.includes('|') ? canonical : canonical + pin, holding);
    return expandValueSet(url, inScope, { supplements });
  });
  const implicit = new Map<string, ValueSet>();
  function implicitValueSet(canonical: string): ValueSet | undefined {
    const valueSet = implicit.get(canonical) ?? expandValueSet(canonical, find);
    if (valueSet && implicit.size < MOST_IMPLICIT) implicit.set(canonical, valueSet);
    return valueSet;
  }

  let globals: { type: string; profile: string }[] | undefined;
  const readGlobals = () =>
    library
      .all('ImplementationGuide')
      .flatMap((guide) => (library.read(guide).global ?? []) as NonNullable<typeof globals>);

  return {
    find: (type, canonical) => find(type, canonical),
    resources: (type) => library.all(type).map(library.read),
    globalProfiles: (type) =>
      (globals ??= readGlobals()).filter((one) => one.type === type).map(({ profile }) => profile),
    canonicals: (type) => library.all(type).map(({ entry }) => entry.url),
    structure: compiled('StructureDefinition', (holding) => {
      const definition = library.read(holding) as StructureDefinition;
      const element = snapshotOf(holding);
      if (!element) return undefined;
      return compileStructure(
        { ...definition, snapshot: { element } },
        {
          package: packageId(holding.package),
          pin: (type, canonical) => library.pin(type, canonical, holding.package),
          core: (type) =>
            find('StructureDefinition', CORE + type) as StructureDefinition | undefined,
          warn,
        },
      );
    }),
    valueSet: (canonical) => definedValueSet(canonical) ?? implicitValueSet(canonical),
    codeSystem: compiled('CodeSystem', (holding) => compileCodeSystem(library.read(holding))),
  };
}
