import type { Language } from '../../model/text.ts';
import type { PickerScope, Picks } from '../../terminology/picker.ts';

export interface SearchRequest {
  id: number;
  scope: PickerScope;
  /** The address of the catalog that holds the scope's value sets. */
  catalog?: string;
  query: string;
  language: Language;
  limit: number;
  recent: string[];
}

/** A request may get a second reply, once the terminology server has answered or failed. */
export interface SearchReply extends Omit<Picks, 'incomplete'> {
  id: number;
  failure?: 'server' | 'list';
}
