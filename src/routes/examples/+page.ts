import type { Scenario } from '$lib/examples/scenario.ts';
import { fetchModelFile } from '$lib/ui/models.ts';
import { loadChosen, type Chosen } from '$lib/ui/trainers/chosen.ts';
import type { PageLoadEvent } from './$types';

export async function load({
  url,
  fetch,
}: PageLoadEvent): Promise<Chosen & { scenarios: Scenario[] }> {
  const chosen = await loadChosen(url, fetch);
  return { ...chosen, scenarios: await fetchModelFile(chosen.model.id, 'scenarios.json', fetch) };
}
