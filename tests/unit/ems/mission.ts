import { assemble } from '../../../src/lib/document/assemble.ts';
import { newDraft } from '../../../src/lib/draft/edit.ts';
import { at, rootOf } from '../../../src/lib/draft/place.ts';
import { writePrimitive } from '../../../src/lib/draft/primitive.ts';
import { blocksOf } from '../../../src/lib/model/blocks.ts';
import { builtIn } from '../../support/workspaces.ts';

export const model = (await builtIn()).form('cz-ems');

/** A time on 3 February 2026 in Prague. */
export const clock = (time: string, day = '03') => `2026-02-${day}T${time}:00+01:00`;

export const blocks = (widget: string): any[] =>
  blocksOf(model.steps).filter((block) => block.widget === widget);

/** A new report with primitives written at some paths. */
export function report(values: Record<string, string> = {}, options = {}) {
  const draft = newDraft(model, options);
  const root = rootOf(model, draft);
  for (const [path, value] of Object.entries(values)) writePrimitive(at(root, path), value);
  const entries = (): any[] => assemble(model, draft).bundle.entry as any[];
  const resources = (type: string) =>
    entries()
      .map(({ resource }) => resource)
      .filter(({ resourceType }) => resourceType === type);
  const section = (code: string) =>
    resources('Composition')[0].section?.find((each) => each.code.coding[0].code === code);
  return { draft, root, entries, resources, section };
}
