import { capabilityStatement } from '$lib/server/metadata.ts';
import { fhirReply } from '$lib/server/replies.ts';
import { servedWorkspace } from '$lib/workspace/served.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ request, url }) =>
  fhirReply(
    capabilityStatement(`${url.origin}/fhir`),
    200,
    request,
    (await servedWorkspace()).catalog,
  );
