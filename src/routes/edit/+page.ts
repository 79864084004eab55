import { error } from '@sveltejs/kit';
import { fetchModel } from '$lib/ui/models.ts';
import type { FormModel } from '$lib/model/form.ts';
import type { PageLoadEvent } from './$types';

export async function load({ url, fetch }: PageLoadEvent): Promise<{ model: FormModel }> {
  const document = url.searchParams.get('document') ?? error(404);
  return { model: await fetchModel(document, fetch) };
}
