import type { BlockBase } from '../model/blocks.ts';
import { readCoded } from './coded.ts';
import { allAt } from './place.ts';
import type { Place } from './place.ts';

/** Whether the field that a condition names has one of its codes. No condition is always met. */
export function meetsCondition(root: Place, { when }: Pick<BlockBase, 'when'>): boolean {
  if (!when) return true;
  return allAt(root, when.path).some((place) => {
    const code = readCoded(place).concept?.code;
    return code !== undefined && when.codes.includes(code);
  });
}
