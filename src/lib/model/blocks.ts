import type { MedicationListBlock } from './blocks/medication-list.ts';
import type { QuickAddBlock } from './blocks/quick-add.ts';
import type { PositionBlock, PresetsBlock, UnknownBlock } from './blocks/shortcuts.ts';
import type { TimesBlock } from './blocks/times.ts';
import type { VitalsBlock } from './blocks/vitals.ts';
import type { Level, Path } from './form.ts';
import { joinPath } from './path.ts';
import type { Text } from './text.ts';

export interface Step {
  id: string;
  label: Text;
  blocks: Block[];
  print?: StepPrint;
}

/** How a step stands on paper. */
export interface StepPrint {
  /** Steps print from the lowest to the highest; 0 if left out. */
  order?: number;
  /** Twelfths of the width. Neighbours stand side by side as far as they fit. */
  share?: number;
  /** In the column of the step before it. */
  below?: true;
  box?: true;
  /** The captions of lines to sign on. */
  signatures?: (Text | { label: Text; when?: BlockBase['when'] })[];
}

/**
 * What a step shows. The compiler checks every `path` at any depth of a block, each relative to
 * the nearest enclosing object that has one.
 */
export type Block =
  | FieldBlock
  | GroupBlock
  | RestBlock
  | TimesBlock
  | VitalsBlock
  | QuickAddBlock
  | PresetsBlock
  | UnknownBlock
  | PositionBlock
  | MedicationListBlock;

export interface BlockBase {
  label?: Text;
  help?: Text;
  /** In view from this level. */
  show?: Level;
  /** In view only while the field has one of these codes, or while the block has content. */
  when?: { path: Path; codes: string[] };
  /** On a step's own block: prints it apart, under its label, as if it were a step. */
  print?: StepPrint;
}

/** One field with the control that its type gets, all its items and parts included. */
export interface FieldBlock extends BlockBase {
  widget: 'field';
  path: Path;
  width?: 'third' | 'half' | 'full';
}

export interface GroupBlock extends BlockBase {
  widget: 'group';
  blocks: Block[];
}

/**
 * The fields of an object that no other block shows. The compiler adds one for every object that
 * the steps reach into, so a new element in a profile always gets a control.
 */
export interface RestBlock extends BlockBase {
  widget: 'rest';
  /** Empty for the Composition. */
  path: Path;
  /** Set by the compiler: the keys that are left. */
  keys?: string[];
}

/** The blocks of all steps, with those of groups in their place. */
export function blocksOf(owners: { blocks: Block[] }[]): Block[] {
  return owners.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.widget === 'group' ? blocksOf([block]) : [block])),
  );
}

/** The paths that a block names at any depth, each from the Composition, outer ones first. */
export function pathsIn(node: unknown, base: Path = ''): Path[] {
  if (typeof node !== 'object' || node === null) return [];
  const { path } = node as { path?: unknown };
  const own = typeof path === 'string' ? joinPath(base, path) : undefined;
  const parts = Object.entries(node).filter(([key]) => key !== 'when');
  return [
    ...(own === undefined ? [] : [own]),
    ...parts.flatMap(([, part]) => pathsIn(part, own ?? base)),
  ];
}
