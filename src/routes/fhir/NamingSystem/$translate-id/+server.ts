import { answerTranslateId } from '$lib/server/translate-id.ts';
import { servedWorkspace } from '$lib/workspace/served.ts';
import type { RequestHandler } from './$types';

export const fallback: RequestHandler = async ({ request }) =>
  answerTranslateId(request, (await servedWorkspace()).catalog);
