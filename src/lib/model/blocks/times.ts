import type { BlockBase } from '../blocks.ts';
import type { Path } from '../form.ts';
import type { Text } from '../text.ts';

/** Moments that follow one another, each stamped with a tap and kept in a field of its own. */
export interface TimesBlock extends BlockBase {
  widget: 'times';
  /** In the order in which they happen. */
  times: Moment[];
}

export interface Moment {
  label: Text;
  /** A dateTime or instant. */
  path: Path;
  /** Readings and treatment after it are doubted. */
  endsCare?: true;
  /** The case in which it may come after those that follow it. */
  mayBeLate?: Pick<BlockBase, 'when'>;
}
