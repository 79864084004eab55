import type { CatalogData } from '../../model/catalog.ts';
import { deviceTerminology } from '../../terminology/device.ts';
import type { CodeList } from '../../terminology/lists/code-list.ts';
import { storedList } from '../../terminology/lists/store.ts';
import { pick, withoutRepeats } from '../../terminology/picker.ts';
import type { PickerSources } from '../../terminology/picker.ts';
import type { SearchReply, SearchRequest } from './search-protocol.ts';

const TYPING_PAUSE = 250;
const FRESH_FOR = 30_000;

const catalogs = new Map<string, Promise<CatalogData['valueSets']>>();
const held = new Map<string, { revision: string; list: Promise<CodeList | undefined> }>();
let latest = 0;
let device: { readAt: number; state: ReturnType<typeof deviceTerminology> } | undefined;

/** Read afresh as a search begins, and not for each letter: that would take longer than the search. */
function deviceState(query: string): ReturnType<typeof deviceTerminology> {
  if (!device || !query || Date.now() - device.readAt > FRESH_FOR) {
    device = { readAt: Date.now(), state: deviceTerminology() };
  }
  return device.state;
}

async function fetchValueSets(address: string): Promise<CatalogData['valueSets']> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: HTTP ${response.status}`);
  return ((await response.json()) as CatalogData).valueSets;
}

async function answer(request: SearchRequest): Promise<void> {
  const { id, scope, catalog, query, language, limit } = request;
  const { lists, server } = await deviceState(query);
  let failure: SearchReply['failure'];
  const sources: PickerSources = {
    lists: lists.map(({ url }) => url),
    async list(url) {
      const revision = lists.find((each) => each.url === url)?.revision;
      if (!revision) held.delete(url);
      else if (held.get(url)?.revision !== revision)
        held.set(url, { revision, list: storedList(url) });
      return held.get(url)?.list;
    },
    async valueSet(canonical) {
      if (!catalog) return undefined;
      if (!catalogs.has(catalog)) catalogs.set(catalog, fetchValueSets(catalog));
      try {
        return (await catalogs.get(catalog))?.[canonical];
      } catch {
        catalogs.delete(catalog);
        failure = 'list';
      }
    },
  };
  const { entries, missing, incomplete } = await pick(scope, sources, query, request);
  const reply = (more: Partial<SearchReply>) =>
    postMessage({ id, entries, missing, failure, ...more });
  reply({});

  if (!server || incomplete.length === 0 || entries.length >= limit) return;
  await new Promise((resume) => setTimeout(resume, TYPING_PAUSE));
  if (id !== latest) return;
  try {
    const found = await Promise.all(
      incomplete.map((url) => server.expand(url, query, language, limit)),
    );
    // They go below, so that nothing moves under a finger that is about to tap.
    reply({ entries: withoutRepeats([...entries, ...found.flat()]).slice(0, limit), missing: [] });
  } catch {
    reply({ failure: 'server' });
  }
}

onmessage = ({ data }: MessageEvent<SearchRequest>) => {
  latest = data.id;
  answer(data).catch(() => {
    held.clear();
    postMessage({ id: data.id, entries: [], missing: [], failure: 'list' } satisfies SearchReply);
  });
};
