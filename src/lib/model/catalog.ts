import type { CodeSystem, ValueSet } from './codes.ts';
import type { Structure } from './structure.ts';

/** Compiled definitions by canonical, with or without `|version`. One canonical gives one object. */
export interface Catalog {
  structure(canonical: string): Structure | undefined;
  valueSet(canonical: string): ValueSet | undefined;
  codeSystem(canonical: string): CodeSystem | undefined;
  /** The profiles that a loaded ImplementationGuide imposes on every resource of a type. */
  globalProfiles?(type: string): string[];
}

/** A catalog as a file holds it. */
export interface CatalogData {
  structures: Record<string, Structure>;
  valueSets: Record<string, ValueSet>;
  codeSystems: Record<string, CodeSystem>;
}

export interface Actor {
  /** Guides may leave it out; the id then identifies the actor. */
  url?: string;
  id: string;
  title?: string;
  derivedFrom: string[];
}

/** What the form compiler asks of the loaded packages. */
export interface Guides extends Catalog {
  /** Every resource and datatype profile outside FHIR core, one version of each. */
  profiles(): ProfileSummary[];
  actors(): Actor[];
}

export interface ProfileSummary {
  url: string;
  type: string;
  base?: string;
  package?: string;
  /** Its own differential or header states an obligation. */
  hasObligations: boolean;
}

export function catalogOf({ structures, valueSets, codeSystems }: CatalogData): Catalog {
  const from =
    <T>(table: Record<string, T>) =>
    (canonical: string) =>
      [canonical, canonical.split('|')[0]]
        .map((key) => (Object.hasOwn(table, key) ? table[key] : undefined))
        .find(Boolean);
  return { structure: from(structures), valueSet: from(valueSets), codeSystem: from(codeSystems) };
}
