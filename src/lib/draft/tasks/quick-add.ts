import type { QuickAddBlock, QuickList } from '../../model/blocks/quick-add.ts';
import { readCoded, writeCoded } from '../coded.ts';
import { textAt } from '../content.ts';
import { append, remove } from '../edit.ts';
import { at, itemsOf, resourceKey, targetOf } from '../place.ts';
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

/** What the row is about, and the keys of its fields that the row itself shows whole. */
export function subjectOf({ list, entry }: QuickRow): { place: FieldPlace; shown: string[] } {
  const prefix = list.about ? `${list.about.path}.` : '';
  const paths = [...list.fields, ...(list.time ? [list.time] : [])].map(({ path }) => path);
  const shown = paths.filter((path) => path.startsWith(prefix)).map((p) => p.slice(prefix.length));
  return { place: list.about ? at(entry, list.about.path) : entry, shown };
}
