import type { Block, FieldBlock } from '../../src/lib/model/blocks.ts';

export function field(path: string, width?: FieldBlock['width']): FieldBlock {
  return { widget: 'field', path, ...(width && { width }) };
}

/** The fields of an object that no other block shows. */
export function rest(path: string): Block {
  return { widget: 'rest', path };
}
