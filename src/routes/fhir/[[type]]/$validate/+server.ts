import { answerValidate } from '$lib/server/validate.ts';
import { servedCodeLists } from '$lib/workspace/code-lists.ts';
import { servedWorkspace } from '$lib/workspace/served.ts';
import type { RequestHandler } from './$types';

export const fallback: RequestHandler = async ({ request, params }) =>
  answerValidate(
    request,
    (await servedWorkspace()).catalog,
    params.type,
    (await servedCodeLists()).checker,
  );
