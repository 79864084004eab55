import { isValue } from '../model/draft.ts';
import type { Draft, Item, ResourceValue } from '../model/draft.ts';
import type { FormModel, Path } from '../model/form.ts';
import { hasContent } from './content.ts';
import { append, freeKey } from './edit.ts';
import { find, itemsOf, read, rootOf } from './place.ts';

const REUSE_FORMAT = 1;

/** The organisation, author, crew and vehicle of one document, to start the next one with. */
export interface Reusable {
  format: typeof REUSE_FORMAT;
  items: Record<Path, Item[]>;
  /** What the items point at. */
  resources: Record<string, ResourceValue>;
}

// Nothing else is followed, so that no patient's data can pass into another patient's document.
const STAFF =
  /^(Practitioner|PractitionerRole|Organization|Device|Location|CareTeam|HealthcareService|Endpoint)$/;
const OF_ONE_DOCUMENT =
  /^(\$(source|link|narrative|lacks|order|rest|typed)|period|time|note|subject|patient|encounter|reasonCode)$/;

/** A copy with each reference renamed; one that gets no name is dropped. */
function copy(item: unknown, rename: (key: string) => string | undefined): unknown {
  if (Array.isArray(item)) return item.flatMap((each) => copy(each, rename) ?? []);
  if (!isValue(item)) return item;
  if (item.$ref !== undefined) {
    const $ref = rename(item.$ref);
    return $ref === undefined ? undefined : { $ref };
  }
  const parts = Object.entries(item)
    .filter(([key]) => !OF_ONE_DOCUMENT.test(key))
    .map(([key, part]) => [key, copy(part, rename)]);
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
}

/** What the draft holds at the model's `reuse` paths; nothing for an example, or if they are blank. */
export function extractReusable(model: FormModel, draft: Draft): Reusable | undefined {
  if (draft.test) return undefined;
  const reusable: Reusable = { format: REUSE_FORMAT, items: {}, resources: {} };
  const keep = (key: string): string | undefined => {
    const resource = draft.resources[key];
    if (!resource || !STAFF.test(resource.resourceType)) return undefined;
    if (!(key in reusable.resources)) {
      // Listed before it is copied, as it may lead back to itself.
      reusable.resources[key] = resource;
      reusable.resources[key] = copy(resource, keep) as ResourceValue;
    }
    return key;
  };
  for (const { path } of model.reuse) {
    const place = find(rootOf(model, draft), path);
    const items = copy((place ? itemsOf(place) : []).filter(hasContent).map(read), keep) as Item[];
    if (items.length > 0) reusable.items[path] = items;
  }
  return Object.keys(reusable.items).length > 0 ? reusable : undefined;
}

/** Fills in those of the model's `reuse` paths that the draft leaves blank, and returns them. */
export function applyReusable(model: FormModel, draft: Draft, reusable: Reusable): Path[] {
  if (reusable.format !== REUSE_FORMAT) return [];
  const keys = new Map<string, string>();
  const bring = (key: string): string | undefined => {
    const resource = reusable.resources[key];
    if (!model.shapes[resource?.$kind ?? '']) return undefined;
    if (!keys.has(key)) {
      const own = freeKey(draft);
      keys.set(key, own);
      draft.resources[own] = copy(resource, bring) as ResourceValue;
    }
    return keys.get(key);
  };
  return model.reuse.flatMap(({ path }) => {
    const place = find(rootOf(model, draft), path);
    if (!place || itemsOf(place).length > 0) return [];
    const items = copy(reusable.items[path] ?? [], bring) as Item[];
    for (const item of items) append(place, item);
    return items.length > 0 ? [path] : [];
  });
}
