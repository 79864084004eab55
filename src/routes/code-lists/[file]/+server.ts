import { codeListResponse } from '$lib/server/code-lists.ts';
import { servedCodeLists } from '$lib/workspace/code-lists.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ params }) =>
  codeListResponse(await servedCodeLists(), params.file);
