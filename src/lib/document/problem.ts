import type { Address } from '../model/draft.ts';
import type { Text } from '../model/text.ts';

export type ProblemKind =
  /** A required field is empty. */
  | 'missing'
  /** Typed text that was not understood. */
  | 'unparsed'
  /** Of the wrong type, too long, out of the profile's range, or of the wrong format. */
  | 'invalid'
  /** More items, or more alternatives, than the profile allows. */
  | 'too-many'
  /** A value whose key has no field in this form any more. */
  | 'no-field'
  /** A reference to a resource that the draft does not hold. */
  | 'no-target'
  /** An edit that an imported PDF, being the document's body, does not show. It never blocks. */
  | 'not-in-pdf'
  /** Possible, but unlikely. It never blocks. */
  | 'implausible';

/** Something in a draft that its author should look at. */
export interface Problem {
  address: Address;
  kind: ProblemKind;
  /** The draft can't be finalised while it stands. */
  blocking: boolean;
  message: Text;
  /** The field's label. */
  label: Text;
  /** For `no-field`: the value in a line, since no control shows it. */
  value?: string;
}
