import { isObject, objectsIn } from '../fhir/json.ts';
import type { JsonObject } from '../fhir/json.ts';
import type { Concept } from '../model/codes.ts';
import type { Language } from '../model/text.ts';
import { expansionOf } from './resources.ts';

export interface TerminologyServer {
  /** Members of a value set that match a search term. None for a text that is not fit to be sent. */
  expand(valueSet: string, filter: string, language: Language, count: number): Promise<Concept[]>;
  /** Whether the code is in the value set, or without one in its system. Undefined if it can't tell. */
  validateCode(system: string, code: string, valueSet?: string): Promise<boolean | undefined>;
  /** Throws unless a FHIR R4 server answers. */
  check(): Promise<void>;
}

/** The server did not answer, as opposed to answering that it can't help. */
export class ServerUnavailable extends Error {
  override name = 'ServerUnavailable';
  /** False while the server is being left alone after a failure that was already told. */
  isNews = false;
}

/** The base address, or undefined if the text is none. */
export function serverAddress(typed: string): string | undefined {
  try {
    const url = new URL(typed.trim());
    const isPlain = !url.username && !url.password && !url.search && !url.hash;
    return isPlain && /^https?:$/.test(url.protocol) ? url.href.replace(/\/+$/, '') : undefined;
  } catch {
    return undefined;
  }
}

/** A field may also take free text. A sentence, a date or an identifier must stay on the device. */
function isSearchTerm(text: string): boolean {
  const words = text.trim().split(/\s+/);
  const hasPersonalNumber =
    /\d{6}\W?\d{3}|\d{1,4}[./-] ?\d{1,2}[./-] ?\d{2,4}|(\d{3} ){2}\d{3}|@/.test(text);
  return (
    words.join(' ').length >= 2 && text.length <= 40 && words.length <= 4 && !hasPersonalNumber
  );
}

function valueSetParameters(canonical: string): Record<string, string> {
  const [url, valueSetVersion] = canonical.split('|');
  return valueSetVersion ? { url, valueSetVersion } : { url };
}

// Servers answer "false" also when they lack the code system, and say so only in these ways.
function lacksSystem(parameters: JsonObject[]): boolean {
  return parameters.some(
    ({ name, resource }) =>
      /^x-(caused-by-)?unknown-system$/.test(`${name}`) ||
      objectsIn(objectsIn(resource)[0]?.issue).some(
        ({ code }) => code === 'not-found' || code === 'not-supported',
      ),
  );
}

/** https://hl7.org/fhir/R4/terminology-service.html. It is sent codes and search terms, nothing else. */
export function terminologyServer(
  base: string,
  { timeout = 3000, pause = 30_000 } = {},
): TerminologyServer {
  let pausedUntil = 0;

  async function get(path: string, query: Record<string, string>): Promise<JsonObject | undefined> {
    // Once it has failed, every keystroke and every code would wait for the time-out again.
    if (Date.now() < pausedUntil) throw new ServerUnavailable(`${base} failed a moment ago`);
    try {
      const response = await fetch(`${base}/${path}?${new URLSearchParams(query)}`, {
        headers: { accept: 'application/fhir+json' },
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        signal: AbortSignal.timeout(timeout),
      });
      const body = await response.text();
      if ([400, 404, 422].includes(response.status)) return undefined;
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const json = JSON.parse(body);
      return isObject(json) ? json : undefined;
    } catch (error) {
      const isNews = Date.now() >= pausedUntil;
      pausedUntil = Date.now() + pause;
      const { name, message } = error as Error;
      const reason = {
        TimeoutError: `no answer in ${timeout} ms`,
        SyntaxError: 'the answer is not JSON',
      }[name];
      throw Object.assign(new ServerUnavailable(`${base}: ${reason ?? message}`), { isNews });
    }
  }

  return {
    async expand(valueSet, filter, language, count) {
      if (!isSearchTerm(filter)) return [];
      const answer = await get('ValueSet/$expand', {
        ...valueSetParameters(valueSet),
        filter: filter.trim(),
        count: `${count}`,
        activeOnly: 'true',
        displayLanguage: language,
      });
      const concepts = (answer && expansionOf(answer)?.concepts) ?? [];
      return concepts.filter(({ notOffered }) => !notOffered).slice(0, count);
    },
    async validateCode(system, code, valueSet) {
      if (!system) return undefined;
      const answer = await (valueSet
        ? get('ValueSet/$validate-code', { ...valueSetParameters(valueSet), system, code })
        : get('CodeSystem/$validate-code', { url: system, code }));
      const parameters = objectsIn(answer?.parameter);
      const result = parameters.find(({ name }) => name === 'result')?.valueBoolean;
      return result === true || (result === false && !lacksSystem(parameters) ? false : undefined);
    },
    async check() {
      const answer = await get('metadata', { _summary: 'true' });
      if (
        answer?.resourceType !== 'CapabilityStatement' ||
        !`${answer.fhirVersion}`.startsWith('4.0')
      ) {
        throw new ServerUnavailable(`${base} is not a FHIR R4 server`);
      }
    },
  };
}
