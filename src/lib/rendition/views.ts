import type { Place } from '../draft/place.ts';
import type { Block } from '../model/blocks.ts';
import type { Part } from './parts.ts';
import type { Printer } from './printer.ts';

/**
 * How a task widget reads on paper. `place` is what the block's paths start from. Whatever a view
 * does not take from the printer is printed after it in the plain way.
 */
export interface View<B extends Block = Block> {
  print(block: B, place: Place, printer: Printer): Part[];
  /**
   * Its share in the narrative of `section`; asked for every section. Left out, `print` serves
   * for the section that the block's `path` leads into.
   */
  narrative?(block: B, place: Place, printer: Printer, section: Place): Part[];
  /** Printed last of all, and never in narrative: a sheet for the patient, say. */
  appendix?(block: B, place: Place, printer: Printer): Part[];
}

export function viewOf(block: Block): View | undefined {
  return VIEWS[block.widget] as View | undefined;
}

/** The blocks of all steps, with those of groups in their place. */
export function blocksOf(owners: { blocks: Block[] }[]): Block[] {
  return owners.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.widget === 'group' ? blocksOf([block]) : [block])),
  );
}

/** By widget. */
export const VIEWS: { [Widget in Block['widget']]?: View<Extract<Block, { widget: Widget }>> } = {};
