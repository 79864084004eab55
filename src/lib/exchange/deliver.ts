import { isObject, parseJson, stringifyJson } from '../fhir/json.ts';
import type { JsonObject } from '../fhir/json.ts';
import { request } from './client.ts';
import type { Reply, Server } from './client.ts';
import { reasonsIn, resourceIn } from './outcome.ts';

export type Attempt =
  | { is: 'delivered'; status: number }
  | { is: 'refused'; status: number; reasons: string[] }
  /** Status 0 is no reply, and 401 asks for a sign-in. `wait` is the server's Retry-After in ms. */
  | { is: 'later'; status: number; wait?: number };

const PASSING = [401, 408, 409, 423, 425, 429];
// How servers say that clients may not choose ids.
const NO_CLIENT_IDS = [404, 405, 501];

export function retryAfter(header: string | null, now = Date.now()): number | undefined {
  if (!header) return undefined;
  const wait = /^\d+$/.test(header.trim()) ? Number(header) * 1000 : Date.parse(header) - now;
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function verdictOn({ status, headers, text }: Reply): Attempt {
  // A 200 with a web page comes from something in between, not from the FHIR server.
  if (status < 300) {
    return !text.trim() || resourceIn(text)
      ? { is: 'delivered', status }
      : { is: 'later', status: 0 };
  }
  if (status >= 500 || PASSING.includes(status)) {
    return { is: 'later', status, wait: retryAfter(headers.get('Retry-After')) };
  }
  return { is: 'refused', status, reasons: reasonsIn(text) };
}

function searchFor(identifier: JsonObject): string {
  const escaped = (part: unknown) => String(part ?? '').replace(/[\\|,$]/g, '\\$&');
  const token = `${escaped(identifier.system)}|${escaped(identifier.value)}`;
  return `identifier=${encodeURIComponent(token)}`;
}

/**
 * Stores the Bundle under `id`, so that a repeat can't make a second one. After an attempt whose
 * reply was lost it looks first, so that a repeat makes no second version either.
 */
export async function deliver(
  server: Server,
  document: { id: string; json: string; wasTried: boolean },
): Promise<Attempt> {
  const { resourceType, id: ownId, ...content } = parseJson(document.json) as JsonObject;
  const url = `${server.base}/Bundle/${encodeURIComponent(document.id)}`;
  try {
    if (document.wasTried) {
      const found = await request(server, url);
      const verdict = verdictOn(found);
      if (verdict.is === 'later' && found.status !== 501) return verdict;
      if (verdict.is === 'delivered' && resourceIn(found.text)?.id === document.id) return verdict;
    }
    const body =
      ownId === document.id
        ? document.json
        : stringifyJson({ resourceType, id: document.id, ...content }, 0);
    const reply = await request(server, url, { method: 'PUT', body });
    const refusesId =
      reply.status === 400 && /client.assigned|id.*not (allowed|permitted)/i.test(reply.text);
    if (!(refusesId || NO_CLIENT_IDS.includes(reply.status)) || !isObject(content.identifier)) {
      return verdictOn(reply);
    }
    return verdictOn(
      await request(server, `${server.base}/Bundle`, {
        method: 'POST',
        body: stringifyJson({ resourceType, ...content }, 0),
        headers: { 'If-None-Exist': searchFor(content.identifier) },
      }),
    );
  } catch {
    return { is: 'later', status: 0 };
  }
}
