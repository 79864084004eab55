import type { BlockBase } from '../blocks.ts';
import type { Item } from '../draft.ts';
import type { Path } from '../form.ts';
import type { Text } from '../text.ts';
import type { Part } from './parts.ts';

/** A field's usual answers as buttons. Any other answer gets the field's own control. */
export interface PresetsBlock extends BlockBase {
  widget: 'presets';
  path: Path;
  options: { label: Text; parts: (Part & { item: Item })[] }[];
}

/** One button that records the blank ones among some fields as unknown. */
export interface UnknownBlock extends BlockBase {
  widget: 'unknown';
  button: Text;
  fields: Part[];
}

/** Latitude and longitude, from the device or typed. */
export interface PositionBlock extends BlockBase {
  widget: 'position';
  /** A Location's `position`. */
  path: Path;
}
