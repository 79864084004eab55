import type { FormModel } from '../model/form.ts';
import type { DocumentOffer } from '../model/offer.ts';
import { unpackModel } from '../model/packed.ts';

export function modelUrl(document: string, file: string): string {
  return `/models/${encodeURIComponent(document)}/${file}`;
}

export async function fetchJson<T>(url: string, get: typeof fetch): Promise<T> {
  const response = await get(url);
  if (!response.ok) throw new Error(`${url}: ${response.status} ${await response.text()}`);
  return response.json();
}

export function fetchModelFile<T>(document: string, file: string, get = fetch): Promise<T> {
  return fetchJson(modelUrl(document, file), get);
}

export async function fetchModel(document: string, get = fetch): Promise<FormModel> {
  return unpackModel(await fetchModelFile(document, 'form.packed.json', get));
}

export function fetchOffers(get = fetch): Promise<DocumentOffer[]> {
  return fetchJson('/models/index.json', get);
}
