import { asList, isObject, parseJson } from '../fhir/json.ts';
import type { JsonObject, Resource } from '../fhir/json.ts';
import { request } from './client.ts';
import type { Server } from './client.ts';
import { reasonsIn, resourceIn } from './outcome.ts';
import type { Launch } from './smart.ts';

/** What the hospital system holds on the launch's patient. */
export interface LaunchRecord {
  patient?: Resource;
  encounter?: Resource;
  author?: Resource;
  medication: Resource[];
  /** What the others refer to: medicines, and the author's person and organisation. */
  related: Resource[];
  /** What could not be read whole. The author must know that the list may be short. */
  gaps: { part: 'patient' | 'encounter' | 'author' | 'medication'; reason: string }[];
}

const MOST_PAGES = 200;

async function get(server: Server, reference: string): Promise<Resource> {
  const url = new URL(reference, `${server.base}/`);
  if (url.origin !== new URL(server.base).origin) {
    throw new Error(`The server pointed at another host, ${url.host}`);
  }
  const { status, text } = await request(server, url.href);
  if (status !== 200 || !resourceIn(text)) throw new Error(reasonsIn(text)[0] ?? `HTTP ${status}`);
  return parseJson(text) as Resource;
}

/** Adds to `found` page by page, so that a failure keeps what came before it. */
async function search(
  server: Server,
  type: string,
  patient: string,
  found: Resource[],
): Promise<void> {
  const seen = new Set<string>();
  let next: unknown = `${type}?${new URLSearchParams({ patient, status: 'active' })}`;
  while (typeof next === 'string') {
    if (seen.has(next) || seen.size >= MOST_PAGES)
      throw new Error('The pages of results do not end');
    seen.add(next);
    const page = await get(server, next);
    for (const { resource } of asList(page.entry).filter(isObject)) {
      if (!isObject(resource) || resource.resourceType !== type) continue;
      const isKnown = found.some(
        ({ resourceType, id }) => resourceType === type && id === resource.id,
      );
      if (!isKnown) found.push(resource as Resource);
    }
    next = asList(page.link)
      .filter(isObject)
      .find(({ relation }) => relation === 'next')?.url;
  }
}

function referencesIn(resource: JsonObject | undefined, names: string[]): string[] {
  return names.flatMap((name) => {
    const part = resource?.[name];
    const reference = isObject(part) ? part.reference : undefined;
    return typeof reference === 'string' && !reference.startsWith('#') ? reference : [];
  });
}

export async function fetchLaunchRecord(server: Server, launch: Launch): Promise<LaunchRecord> {
  const record: LaunchRecord = { medication: [], related: [], gaps: [] };
  const tolerate = <T>(part: LaunchRecord['gaps'][number]['part'], work: Promise<T>) =>
    work.catch((error: Error) => void record.gaps.push({ part, reason: error.message }));
  const byId = (type: string, id: string) => get(server, `${type}/${encodeURIComponent(id)}`);
  const { patient, encounter, user } = launch;

  [record.patient, record.encounter, record.author] = await Promise.all([
    patient ? tolerate('patient', byId('Patient', patient)) : undefined,
    encounter ? tolerate('encounter', byId('Encounter', encounter)) : undefined,
    user ? tolerate('author', get(server, user)) : undefined,
  ]);
  for (const type of patient ? ['MedicationStatement', 'MedicationRequest'] : []) {
    await tolerate('medication', search(server, type, patient as string, record.medication));
  }
  const medicines = record.medication.flatMap((each) =>
    referencesIn(each, ['medicationReference']),
  );
  const people = referencesIn(record.author, ['practitioner', 'organization']);
  const related = await Promise.all([
    ...[...new Set(medicines)].map((reference) => tolerate('medication', get(server, reference))),
    ...people.map((reference) => tolerate('author', get(server, reference))),
  ]);
  record.related = related.filter((resource) => resource !== undefined);
  return record;
}
