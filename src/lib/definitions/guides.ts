import { compileStructure } from '../compiler/structure.ts';
import type { Resource } from '../fhir/json.ts';
import type { Guides } from '../model/catalog.ts';
import type { ValueSet } from '../model/codes.ts';
import { CORE, withoutVersion, type Structure } from '../model/structure.ts';
import { actorOf } from './actors.ts';
import { loadPackages } from './dependencies.ts';
import type { StructureDefinition } from './fhir-types.ts';
import { createLibrary, type Holding } from './library.ts';
import { CORE_PACKAGE, packageId } from './package.ts';
import {
  compileCodeSystem,
  expandValueSet,
  type FindDefinition,
} from '../compiler/value-sets/expand.ts';

export interface GuideOptions {
  /** Each a .tgz, an unpacked package, a definition file, a folder of these, or `id#version`. */
  packages?: string[];
  /** Where to fetch packages that are not on this machine. Without it nothing is fetched. */
  registry?: string;
  /** Hears each warning once. Some arise only when a definition is first used. */
  onWarning?: (message: string) => void;
  onProgress?: (message: string) => void;
}

export interface LoadedGuides extends Guides {
  /** A definition as FHIR JSON, less its prose. */
  find(type: string, canonical: string): Resource | undefined;
  /** One version of every definition of a type, such as NamingSystem. */
  resources(type: string): Resource[];
}

export async function loadGuides(options: GuideOptions = {}): Promise<LoadedGuides> {
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) options.onWarning?.(message);
    warned.add(message);
  };
  const report = { warn, progress: options.onProgress ?? (() => {}) };
  const { packages, dependencies } = await loadPackages(
    options.packages ?? [],
    options.registry,
    report,
  );
  const library = createLibrary(packages, dependencies, warn);

  function compiled<T>(type: string, compile: (holding: Holding) => T | undefined) {
    const results = new Map<Holding | string, T | undefined>();
    return (canonical: string): T | undefined => {
      if (results.has(canonical)) return results.get(canonical);
      const holding = library.locate(type, canonical);
      if (!holding) return undefined;
      if (!results.has(holding)) results.set(holding, compile(holding));
      results.set(canonical, results.get(holding));
      return results.get(holding);
    };
  }
  const find = (type: string, canonical: string, from?: Holding): Resource | undefined => {
    const holding = library.locate(type, canonical, from?.package);
    return holding && library.read(holding);
  };

  const supplements = (system: string): Resource[] =>
    library
      .all('CodeSystem')
      .filter(({ entry }) => entry.supplements && withoutVersion(entry.supplements) === system)
      .map(library.read);
  const implicit = new Map<string, ValueSet | undefined>();
  const definedValueSet = compiled('ValueSet', (holding) => {
    const { url } = holding.entry;
    const inScope: FindDefinition = (type, canonical) =>
      type === 'ValueSet' && canonical === url
        ? library.read(holding)
        : find(type, canonical, holding);
    return expandValueSet(url, inScope, { supplements });
  });

  return {
    find: (type, canonical) => find(type, canonical),
    resources: (type) => library.all(type).map(library.read),
    structure: compiled<Structure>('StructureDefinition', (holding) => {
      const definition = library.read(holding) as StructureDefinition;
      if (!definition.snapshot) return undefined;
      return compileStructure(definition, {
        package: packageId(holding.package),
        pin: (type, canonical) => library.pin(type, canonical, holding.package),
        core: (type) => find('StructureDefinition', CORE + type) as StructureDefinition | undefined,
        warn,
      });
    }),
    valueSet(canonical) {
      if (library.locate('ValueSet', canonical)) return definedValueSet(canonical);
      if (!implicit.has(canonical))
        implicit.set(canonical, expandValueSet(canonical, find, { supplements }));
      return implicit.get(canonical);
    },
    codeSystem: compiled('CodeSystem', (holding) => compileCodeSystem(library.read(holding))),
    profiles: () =>
      library
        .all('StructureDefinition')
        .flatMap(({ entry: { url, profile }, package: from }) =>
          profile && from.name !== CORE_PACKAGE
            ? { url, ...profile, package: packageId(from) }
            : [],
        ),
    actors: () =>
      [...library.all('ActorDefinition'), ...library.all('Basic')].flatMap(
        (holding) => actorOf(library.read(holding)) ?? [],
      ),
  };
}
