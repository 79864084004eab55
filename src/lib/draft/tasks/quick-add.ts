import type { QuickAddBlock, QuickList } from '../../model/blocks/quick-add.ts';
import type { Address } from '../../model/draft.ts';
import { parsePath } from '../../model/path.ts';
import { readCoded, writeCoded } from '../coded.ts';
import { hasContent, textAt } from '../content.ts';
import { append, remove } from '../edit.ts';
import { addressOf, at, childOf, itemsOf, resourceKey, shapeOf, targetOf } from '../place.ts';
import type { FieldPlace, Place } from '../place.ts';
import { writePrimitive } from '../primitive.ts';
import { byTime } from './times.ts';

export interface QuickRow {
  list: QuickList;
  /** The reference in the list. */
  entry: FieldPlace;
  /** Stays with the row while others come and go. */
  key: string;
}

function statesNone({ none }: QuickList, entry: FieldPlace): boolean {
  if (!none) return false;
  const { concept } = readCoded(at(entry, none.path));
  return concept?.system === none.concept.system && concept.code === none.concept.code;
}

export function timeOf({ list, entry }: QuickRow): string | undefined {
  return list.time && textAt(at(entry, list.time.path));
}

/** The list's entries in the order of the draft, without the statement that there are none. */
export function rowsOf(list: QuickList, root: Place): QuickRow[] {
  return itemsOf(at(root, list.path))
    .filter((entry) => !statesNone(list, entry))
    .map((entry) => ({ list, entry, key: resourceKey(targetOf(entry)) ?? `#${entry.index}` }));
}

export function allRows(block: QuickAddBlock, root: Place): QuickRow[] {
  return block.lists.flatMap((list) => rowsOf(list, root));
}

export function inOrderOfTime(rows: QuickRow[]): QuickRow[] {
  return rows.toSorted((a, b) => byTime(timeOf(a), timeOf(b)));
}

/** The entry that states that there is nothing to list. */
export function noneIn(list: QuickList, root: Place): FieldPlace | undefined {
  return itemsOf(at(root, list.path)).find((entry) => statesNone(list, entry));
}

export function toggleNone(list: QuickList, root: Place): void {
  const stated = noneIn(list, root);
  if (stated) remove(stated);
  else if (list.none) {
    writeCoded(at(append(at(root, list.path)), list.none.path), { concept: list.none.concept });
  }
}

/** Adds an entry at `now` and returns its key. It takes the place of the statement that there is none. */
export function addRow(list: QuickList, root: Place, now: string): string {
  const stated = noneIn(list, root);
  if (stated) remove(stated);
  const entry = append(at(root, list.path));
  if (list.time) writePrimitive(at(entry, list.time.path), now);
  return resourceKey(targetOf(entry)) as string;
}

export interface RowDetails {
  /** The reference to what the row is about. */
  place: FieldPlace;
  /** Its fields that the row does not show, or shows only in part. */
  keys: string[];
  /** Of those that it does not show at all. */
  addresses: Address[];
  isFilled: boolean;
}

export function detailsOf({ list, entry }: QuickRow): RowDetails {
  const place = list.about ? at(entry, list.about.path) : entry;
  const target = targetOf(place);
  const skipped = list.about ? parsePath(list.about.path).length : 0;
  const shown = [...list.fields, ...(list.time ? [list.time] : [])].map(({ path }) =>
    parsePath(path).slice(skipped),
  );
  const fields = (shapeOf(target)?.fields ?? []).filter(
    ({ key, silent }) =>
      !silent && !shown.some((steps) => steps.length === 1 && steps[0].key === key),
  );
  const hidden = fields
    .filter(({ key }) => !shown.some(([first]) => first.key === key))
    .map((field) => childOf(target, field));
  return {
    place,
    keys: fields.map(({ key }) => key),
    addresses: hidden.map(addressOf),
    isFilled: hidden.some(hasContent),
  };
}
