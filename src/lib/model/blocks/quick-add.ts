import type { BlockBase, FieldBlock } from '../blocks.ts';
import type { Concept } from '../codes.ts';
import type { Path } from '../form.ts';
import type { Text } from '../text.ts';
import type { Part } from './parts.ts';

/** Lists of entries with a button to add to each. A row asks for the few fields that matter. */
export interface QuickAddBlock extends BlockBase {
  widget: 'quick-add';
  lists: QuickList[];
}

export interface QuickList {
  /** Names one entry, on its button and in its row. */
  label: Text;
  /** Heads the entries on paper. */
  heading: Text;
  /** A repeating reference. */
  path: Path;
  /** Stamped when the entry is added. Timed entries of all lists are shown together, in order. */
  time?: Part;
  fields: (Part & Pick<FieldBlock, 'width'>)[];
  /** The resource that the row is about, where the entry only points at it. */
  about?: Part;
  /** The one-tap statement that there is nothing to list: an entry with this code. */
  none?: Part & { label: Text; concept: Concept };
}
