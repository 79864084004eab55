import type { Origin } from '../document/assembly.ts';
import { asList, isObject } from '../fhir/json.ts';
import type { Json, JsonObject } from '../fhir/json.ts';
import type { Field } from '../model/form.ts';

/** An item of an assembled document, with the field that it came from. */
export interface Site {
  /** FHIRPath, with JSON's names for choices. */
  location: string;
  holder: JsonObject;
  name: string;
  /** Where the property is an array. */
  index?: number;
  value: Json;
  field: Field;
  /** The items that it is a part of, within its resource, the nearest first. */
  parents: Site[];
}

export function sitesOf(bundle: JsonObject, origins: Map<object, Origin>): Site[] {
  const sites: Site[] = [];
  function visit(holder: JsonObject, path: string, parents: Site[]): void {
    for (const [name, part] of Object.entries(holder)) {
      asList(part).forEach((value, position) => {
        const index = Array.isArray(part) ? position : undefined;
        const location = `${path}.${name}${index === undefined ? '' : `[${index}]`}`;
        const field = origins.get(holder)?.parts.get(name)?.[position]?.field;
        const site = field && { location, holder, name, index, value, field, parents };
        if (site) sites.push(site);
        if (isObject(value)) visit(value, location, site ? [site, ...parents] : []);
      });
    }
  }
  visit(bundle, 'Bundle', []);
  return sites;
}

/** Sets the site's item; `undefined` removes it. */
export function put({ holder, name, index }: Site, value: Json | undefined): void {
  const list = holder[name];
  const others =
    Array.isArray(list) && index !== undefined
      ? list.toSpliced(index, 1, ...asList(value))
      : undefined;
  if (others ? others.length === 0 : value === undefined) delete holder[name];
  else holder[name] = others ?? value;
}

export function partOf({ value }: Site, name: string): Json | undefined {
  return isObject(value) ? value[name] : undefined;
}

export function withPart(site: Site, parts: JsonObject): void {
  const entries = Object.entries({ ...(site.value as JsonObject), ...parts });
  put(site, Object.fromEntries(entries.filter(([, part]) => part !== undefined)));
}
