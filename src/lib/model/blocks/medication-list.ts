import type { BlockBase } from '../blocks.ts';
import type { Path } from '../form.ts';
import type { Text } from '../text.ts';

/** A table with a line for each drug. It works on any of FHIR's four records of medication. */
export interface MedicationListBlock extends BlockBase {
  widget: 'medication-list';
  /** The references to the records, usually a section's entries. A new line gets the first kind. */
  path: Path;
  /** Asks whether each drug is new, changed, unchanged or stopped, and why. */
  changes?: true;
  /** The PDF ends with the patient's morning, noon, evening and night schedule. */
  schedule?: true;
  /** References to the allergies to warn of. Like the paths below, it starts with `/`. */
  allergies?: { path: Path };
  /** References to the diagnoses to offer as reasons. */
  diagnoses?: { path: Path };
  /** Offers to start from an earlier document and, with a path, from another list in this one. */
  startFrom?: { path?: Path; label?: Text };
}
