import { SvelteMap } from 'svelte/reactivity';
import { blocksOf } from '../../model/blocks.ts';
import type { FormModel } from '../../model/form.ts';
import { CONTROLS, WIDGETS } from './registry.ts';
import type { Loader } from './registry.ts';

const loaded = new SvelteMap<Loader<unknown>, unknown>();
let underWay = 0;

export async function load(loader: Loader<unknown>): Promise<void> {
  if (loaded.has(loader)) return;
  underWay++;
  loaded.set(loader, (await loader().finally(() => underWay--)).default);
}

export function areControlsLoading(): boolean {
  return underWay > 0;
}

/** Fetches what later steps will need, so that they are drawn whole. A failure shows on use. */
export function loadAhead(model: FormModel): void {
  const widgets = blocksOf(model.steps).map(({ widget }) => WIDGETS[widget]);
  for (const loader of [...widgets, ...Object.values(CONTROLS)]) {
    if (loader) load(loader).catch(() => {});
  }
}

/** Reactive, and at hand at once from the second use on. */
export function loadedBy<C>(loader: Loader<C>): C | undefined {
  return loaded.get(loader) as C | undefined;
}
