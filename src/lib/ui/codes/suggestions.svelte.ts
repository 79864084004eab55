import { conceptKey } from '../../terminology/concepts.ts';
import type { Entry } from '../../terminology/medicine.ts';
import { indexOf, withoutRepeats } from '../../terminology/picker.ts';
import type { PickerScope } from '../../terminology/picker.ts';
import { search } from '../../terminology/search.ts';
import { language } from '../language.svelte.ts';
import { recentIn, remember } from './recent.ts';
import type { SearchReply, SearchRequest } from './search-protocol.ts';

export const MOST_SUGGESTIONS = 40;

export interface Offer {
  /** Names the list for the sake of recent choices. */
  name: string;
  /** Short lists that are at hand, and answer at once. */
  near: Entry[][];
  /** What only the worker can search. */
  far?: PickerScope;
  catalog?: string;
}

let worker: Worker | undefined;
let lastId = 0;

/** Only one field is being typed in, so only the latest request has a listener. */
function searchFar(request: Omit<SearchRequest, 'id'>, hear: (reply: SearchReply) => void): void {
  const id = ++lastId;
  worker ??= new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<SearchReply>) => data.id === id && hear(data);
  worker.onerror = () => {
    worker?.terminate();
    worker = undefined;
    hear({ id, entries: [], missing: [], failure: 'list' });
  };
  worker.postMessage({ ...request, id });
}

/** What a search field shows for the text typed so far. */
export class Suggestions {
  entries = $state.raw<Entry[]>([]);
  recent = $state.raw<string[]>([]);
  missing = $state.raw<string[]>([]);
  failure = $state<SearchReply['failure']>();
  /** The long lists have yet to answer. */
  waiting = $state(false);

  #offer: () => Offer;

  constructor(offer: () => Offer) {
    this.#offer = offer;
  }

  ask = (query: string): void => {
    const { name, near, far, catalog } = this.#offer();
    const recent = (this.recent = recentIn(name));
    const limit = MOST_SUGGESTIONS;
    const found = search(
      near.map((entries) => indexOf(entries, language.current)),
      query,
      { limit, recent },
    );
    // What matched the text before is never left standing under the new one.
    this.entries = withoutRepeats(found);
    this.waiting = !!far;
    if (!far) return;
    searchFar(
      { scope: far, catalog, query, language: language.current, limit, recent },
      (reply) => {
        const rank = (entry: Entry) => recent.indexOf(conceptKey(entry)) + 1 || Infinity;
        const all = withoutRepeats([...found, ...reply.entries]);
        this.entries = all.sort((a, b) => rank(a) - rank(b) || 0).slice(0, limit);
        this.missing = reply.missing;
        this.failure = reply.failure;
        this.waiting = false;
      },
    );
  };

  /** Has a long list read and indexed before anybody waits for it. */
  prepare(): void {
    if (!worker) this.ask('');
  }

  choose(entry: Entry): void {
    remember(this.#offer().name, conceptKey(entry));
  }
}
