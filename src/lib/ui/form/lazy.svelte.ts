import { SvelteMap } from 'svelte/reactivity';
import type { Loader } from './registry.ts';

const loaded = new SvelteMap<Loader<unknown>, unknown>();

export async function load(loader: Loader<unknown>): Promise<void> {
  if (!loaded.has(loader)) loaded.set(loader, (await loader()).default);
}

/** Reactive, and at hand at once from the second use on. */
export function loadedBy<C>(loader: Loader<C>): C | undefined {
  return loaded.get(loader) as C | undefined;
}
