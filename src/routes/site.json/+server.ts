import { json } from '@sveltejs/kit';
import { siteOf } from '$lib/server/site.ts';
import { servedWorkspace } from '$lib/workspace/served.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async () =>
  json(siteOf(await servedWorkspace()), { headers: { 'cache-control': 'no-cache' } });
