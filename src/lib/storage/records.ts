import type { Draft } from '../model/draft.ts';
import type { Text } from '../model/text.ts';

/** The version of every record below. A change to any of them needs a migration and a new fixture. */
export const RECORD_FORMAT = 1;

/** JSON text, as it is or encrypted with AES-GCM. */
export type Sealed = { text: string } | { vault: string; iv: Bytes; data: Bytes };
export type Bytes = Uint8Array<ArrayBuffer>;

/** The data key, wrapped with a key that is derived from the passphrase. */
export interface Vault {
  format: number;
  id: string;
  iterations: number;
  salt: Bytes;
  iv: Bytes;
  wrapped: Bytes;
  /** The passphrase has just been set, and some records are still in the clear. */
  setting?: true;
  /** The passphrase is being removed: records are written in the clear, and some are still encrypted. */
  removing?: true;
}

/** What the home page knows of a document without opening it. Only `summary` holds patient data. */
export interface Entry {
  format: number;
  id: string;
  state: 'draft' | 'finished';
  /** Milliseconds since 1970. */
  updated: number;
  /** Counts saves, so that a tab notices when another has written. */
  revision: number;
  summary: Sealed;
  /** The ids of the finished documents that it corrects, and that correct it. */
  replaces?: string;
  replacedBy?: string;
  delivery?: Delivery;
}

export interface Summary {
  document: string;
  title: Text;
  /** Name, birth date and identifiers in a line. */
  patient: string;
  /** More words to find it by, such as the dispatch number. */
  details: string;
  test?: true;
}

export interface Delivery {
  /** `kept` is not to be sent unless somebody asks: test data. */
  state: 'waiting' | 'delivered' | 'refused' | 'kept';
  attempts: number;
  /** Not before this time. */
  due?: number;
  /** When it was delivered or refused, and by which server. */
  settled?: number;
  server?: string;
  /** The HTTP status of the last reply; 0 when there was none. */
  status?: number;
  /** The server's reasons, a list of sentences. They may quote the document. */
  reasons?: Sealed;
}

export interface Body {
  format: number;
  id: string;
  content: Sealed;
}

/** A finished document's content. It is never written again. */
export interface Finished {
  draft: Draft;
  /** The Bundle, byte for byte as it was signed. */
  json: string;
  /** Base64. */
  pdf: string;
}
