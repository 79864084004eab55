import { modelResponse } from '$lib/workspace/model-response.ts';
import { servedWorkspace } from '$lib/workspace/served.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ params, request }) =>
  modelResponse(await servedWorkspace(), params.file, request);
