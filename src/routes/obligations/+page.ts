import { loadChosen, type Chosen } from '$lib/ui/trainers/chosen.ts';
import type { PageLoadEvent } from './$types';

export function load({ url, fetch }: PageLoadEvent): Promise<Chosen> {
  return loadChosen(url, fetch);
}
