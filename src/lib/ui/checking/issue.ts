import type { Address } from '../../model/draft.ts';

/** Something to tell the author about a field, in the draft's language. */
export interface Issue {
  address: Address;
  /** The address and all that encloses it, innermost first, across references up to its block. */
  trail: Address[];
  /** The id of the step that shows it. */
  step?: string;
  kind: 'missing' | 'unparsed' | 'other';
  /** It stands in the way of finalising. */
  blocking: boolean;
  /** Where it is, in the form's words: `Patient › Date of birth`. */
  label: string;
  message: string;
}
