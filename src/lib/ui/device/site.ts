import type { Site } from '../../model/site.ts';

/** Empty while neither the server nor the offline copy answers. */
export async function fetchSite(): Promise<Site> {
  try {
    return await (await fetch('/site.json')).json();
  } catch {
    return {};
  }
}
