import { fieldOf } from '../../model/form.ts';
import type { Field, FormModel, Path } from '../../model/form.ts';
import { isKind, parsePath } from '../../model/path.ts';

/** One step of a path, checked against the model. */
export interface Hop {
  field: Field;
  /** The shape that holds the field. */
  owner: string;
  /** The kind that the step names. */
  kind?: string;
}

/** The shapes that a path may go on in, the usual one first. */
export function shapesAfter({ field, kind }: Hop): string[] {
  if (field.type !== 'Reference') return field.shape ? [field.shape] : [];
  return (field.targets ?? []).filter((target) => !kind || isKind(target, kind));
}

/** The hops of a path from the Composition, or what is wrong with it. */
export function follow(model: FormModel, path: Path): Hop[] | string {
  const hops: Hop[] = [];
  let owners = [model.root];
  for (const { key, kind } of parsePath(path)) {
    const owner = owners.find((id) => fieldOf(model.shapes[id], key));
    if (owner === undefined) {
      const keys = model.shapes[owners[0]]?.fields.map((field) => field.key) ?? [];
      return `${path}: no field ${key}; there ${keys.length ? `are ${keys.join(', ')}` : 'is none'}`;
    }
    const hop = { field: fieldOf(model.shapes[owner], key) as Field, owner, kind };
    owners = shapesAfter(hop);
    if (kind && !owners.length) {
      return `${path}: ${key} offers no ${kind}, only ${hop.field.targets?.join(', ') || 'nothing'}`;
    }
    hops.push(hop);
  }
  return hops;
}
