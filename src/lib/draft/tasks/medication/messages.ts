import type { Text } from '../../../model/text.ts';

/** Documents carry these words and are read back by them: add to them, never reword them. */
export const CHANGES = {
  new: { cs: 'Nově nasazeno', en: 'New' },
  changed: { cs: 'Změněno', en: 'Changed' },
  unchanged: { cs: 'Beze změny', en: 'Unchanged' },
  stopped: { cs: 'Vysazeno', en: 'Stopped' },
} satisfies Record<string, Text>;

/** As with `CHANGES`, documents are read back by these words. */
export const COURSE: Text = { cs: 'Délka užívání', en: 'Duration' };

export const UNTIL: Text = { cs: 'do', en: 'until' };

export const COLUMNS = {
  medicine: { cs: 'Lék', en: 'Medicine' },
  strength: { cs: 'Síla', en: 'Strength' },
  dosage: { cs: 'Dávkování', en: 'Dosage' },
  route: { cs: 'Podání', en: 'Route' },
  course: { cs: 'Délka', en: 'Duration' },
  reason: { cs: 'Indikace', en: 'Reason' },
  change: { cs: 'Stav', en: 'Status' },
  changeReason: { cs: 'Důvod změny', en: 'Reason for the change' },
} satisfies Record<string, Text>;

/** What sets a record apart from a plain line of the list. */
export const RECORDS: Record<string, Text> = {
  MedicationRequest: { cs: 'Předepsáno', en: 'Prescribed' },
  MedicationDispense: { cs: 'Vydáno', en: 'Handed over' },
  MedicationAdministration: { cs: 'Podáno', en: 'Given' },
};

export const NOT_TO_TAKE: Text = { cs: 'Neužívat', en: 'Not to be taken' };

export const WARNINGS = {
  twice: { cs: 'V seznamu je i {other}.', en: 'The list also has {other}.' },
  allergy: {
    cs: 'Pacient má zaznamenanou alergii: {other}.',
    en: 'The patient has a recorded allergy: {other}.',
  },
} satisfies Record<string, Text>;
