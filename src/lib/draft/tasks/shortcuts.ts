import type { PresetsBlock, UnknownBlock } from '../../model/blocks/shortcuts.ts';
import { hasContent, primitiveOf, textAt } from '../content.ts';
import { remove, write } from '../edit.ts';
import { at } from '../place.ts';
import type { Place } from '../place.ts';
import { absentAt, writePrimitive } from '../primitive.ts';

type Preset = PresetsBlock['options'][number];

/** The option that the field holds, told by its first part. */
export function chosenPreset(block: PresetsBlock, root: Place): Preset | undefined {
  const place = at(root, block.path);
  return block.options.find(
    ({ parts: [{ path, item }] }) => textAt(at(place, path)) === String(primitiveOf(item)),
  );
}

/** Replaces what the field holds, and returns a function that brings it back. */
export function choosePreset(block: PresetsBlock, root: Place, preset?: Preset): () => void {
  const place = at(root, block.path);
  const restore = remove(place);
  for (const { path, item } of preset?.parts ?? []) write(at({ ...place, index: 0 }, path), item);
  return () => {
    if (preset) remove(place);
    restore();
  };
}

/** The first field decides: with a value in it, the shortcut no longer applies. */
export function unknownState(block: UnknownBlock, root: Place): 'unknown' | 'blank' | 'known' {
  const first = at(root, block.fields[0].path);
  return absentAt(first) ? 'unknown' : hasContent(first) ? 'known' : 'blank';
}

/** Never touches a field that has a value. */
export function setUnknown(block: UnknownBlock, root: Place, isUnknown: boolean): void {
  for (const { path } of block.fields) {
    const place = at(root, path);
    if (isUnknown && !hasContent(place)) write(place, { $absent: 'unknown' });
    else if (!isUnknown && absentAt(place)) writePrimitive(place, undefined);
  }
}
