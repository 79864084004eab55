import type { DocumentOffer } from '$lib/model/offer.ts';
import { fetchOffers } from '$lib/ui/models.ts';
import type { PageLoadEvent } from './$types';

export async function load({ fetch }: PageLoadEvent): Promise<{ offers?: DocumentOffer[] }> {
  return { offers: await fetchOffers(fetch).catch(() => undefined) };
}
