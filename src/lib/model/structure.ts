import type { Json } from '../fhir/json.ts';
import type { Text } from './text.ts';

/** The maximum `*`. JSON has no Infinity. */
export const MANY = 2147483647;

export const CORE = 'http://hl7.org/fhir/StructureDefinition/';
export const DATA_ABSENT_REASON = `${CORE}data-absent-reason`;

/** A compiled StructureDefinition: its snapshot as a tree. */
export interface Structure {
  url: string;
  version?: string;
  name: string;
  title?: Text;
  type: string;
  kind: 'primitive-type' | 'complex-type' | 'resource' | 'logical';
  abstract?: true;
  /** A profile or an extension, as opposed to a type of FHIR itself. */
  constraint?: true;
  base?: string;
  /** `id#version` of the package that it came from. */
  package?: string;
  imposes?: string[];
  /** Profiles whose obligations this one takes on. */
  inheritsObligations?: string[];
  /** Flagged as adding nothing but obligations to its base. */
  obligationProfile?: true;
  contexts?: { type: 'element' | 'extension' | 'fhirpath'; expression: string }[];
  contextInvariants?: string[];
  root: Element;
}

export interface Element {
  /** `Encounter.identifier:dispatchNumber` */
  id: string;
  /** The last step of the path: `identifier`, `value[x]`. */
  name: string;
  /** Where FHIR first defines it, if that is not the id: `DomainResource.text`. */
  basePath?: string;
  /** In full for a re-slice: `a/b`. */
  sliceName?: string;
  min: number;
  max: number;
  /** An array in JSON, whatever this profile's maximum. */
  list?: true;
  types: ElementType[];
  /** Only where the snapshot spells them out; otherwise the type or content reference has them. */
  children?: Element[];
  /** `#Composition.section`, or with a canonical before the `#`. */
  contentReference?: string;
  slicing?: Slicing;
  /** Re-slices hang under their slice. */
  slices?: Element[];
  fixed?: Json;
  pattern?: Json;
  /** The type that `fixed` or `pattern` was given in. */
  valueType?: string;
  binding?: Binding;
  invariants?: Invariant[];
  /** Those on the element, on its types, and on the profile with its id. */
  obligations?: Obligation[];
  mustSupport?: true;
  modifier?: true;
  /** The guide marks it as not to be used (`✕`). */
  unsupported?: true;
  minLength?: number;
  maxLength?: number;
  maxDecimalPlaces?: number;
  /** Of an attachment, in bytes. */
  maxSize?: number;
  mimeTypes?: string[];
  /** Extensions may not stand in for the primitive's value, or only these may. */
  mustHaveValue?: true;
  valueAlternatives?: string[];
  narrativeSource?: string;
  narrativeLanguages?: string[];
  minValue?: Json;
  maxValue?: Json;
  regex?: string;
  xmlAttribute?: true;
  /** The profile's `label` or `short` with its translations, where it differs from FHIR's own. */
  short?: Text;
}

export interface ElementType {
  /** Always a FHIR type; FHIRPath's system types are mapped to theirs. */
  code: string;
  profiles?: string[];
  targets?: string[];
  aggregation?: ('contained' | 'referenced' | 'bundled')[];
  versioning?: 'independent' | 'specific';
}

export interface Discriminator {
  type: 'value' | 'pattern' | 'exists' | 'type' | 'profile';
  path: string;
}

export interface Slicing {
  discriminators: Discriminator[];
  rules: 'open' | 'closed' | 'openAtEnd';
  ordered?: true;
}

export interface Binding {
  strength: 'required' | 'extensible' | 'preferred' | 'example';
  valueSet: string;
  maxValueSet?: string;
}

export interface Invariant {
  key: string;
  severity: 'error' | 'warning';
  human: string;
  expression: string;
  /** The canonical of the definition that states it. */
  source?: string;
  bestPractice?: true;
}

export interface Obligation {
  /** As written: `SHALL:able-to-populate`, `std`. */
  codes: string[];
  /** None means every actor. */
  actors: string[];
  name?: string;
  /** Set when it sits on one of the element's types. */
  type?: string;
  filter?: string;
  applicableNumber?: number;
  /** The canonical of the profile that states it, where the snapshot says so. */
  source?: string;
}

export function isPrimitive(type: string): boolean {
  return type.charCodeAt(0) >= 97;
}

export function withoutVersion(canonical: string): string {
  const bar = canonical.indexOf('|');
  return bar < 0 ? canonical : canonical.slice(0, bar);
}
