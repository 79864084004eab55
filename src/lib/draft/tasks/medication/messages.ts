import type { Text } from '../../../model/text.ts';

/** Documents carry these words and are read back by them: add to them, never reword them. */
export const CHANGES = {
  new: { cs: 'Nově nasazeno', en: 'New' },
  changed: { cs: 'Změněno', en: 'Changed' },
  unchanged: { cs: 'Beze změny', en: 'Unchanged' },
  stopped: { cs: 'Vysazeno', en: 'Stopped' },
} satisfies Record<string, Text>;

/** As with `CHANGES`, documents are read back by these words. */
export const COURSE: Text = { cs: 'Délka užívání', en: 'Duration', de: 'Dauer', fr: 'Durée' };

export const UNTIL: Text = { cs: 'do', en: 'until', de: 'bis', fr: 'jusqu’au' };

export const COLUMNS = {
  medicine: { cs: 'Lék', en: 'Medicine', de: 'Arzneimittel', fr: 'Médicament' },
  strength: { cs: 'Síla', en: 'Strength', de: 'Stärke', fr: 'Dosage' },
  dosage: { cs: 'Dávkování', en: 'Dosage', de: 'Dosierung', fr: 'Posologie' },
  route: { cs: 'Podání', en: 'Route', de: 'Anwendung', fr: 'Voie' },
  course: { cs: 'Délka', en: 'Duration', de: 'Dauer', fr: 'Durée' },
  reason: { cs: 'Indikace', en: 'Reason', de: 'Grund', fr: 'Motif' },
  change: { cs: 'Stav', en: 'Status' },
  changeReason: { cs: 'Důvod změny', en: 'Reason for the change' },
} satisfies Record<string, Text>;

/** What sets a record apart from a plain line of the list. */
export const RECORDS: Record<string, Text> = {
  MedicationRequest: { cs: 'Předepsáno', en: 'Prescribed', de: 'Verordnet', fr: 'Prescrit' },
  MedicationDispense: { cs: 'Vydáno', en: 'Handed over', de: 'Abgegeben', fr: 'Remis' },
  MedicationAdministration: { cs: 'Podáno', en: 'Given', de: 'Verabreicht', fr: 'Administré' },
};

export const NOT_TO_TAKE: Text = {
  cs: 'Neužívat',
  en: 'Not to be taken',
  de: 'Nicht einnehmen',
  fr: 'Ne pas prendre',
};

export const WARNINGS = {
  twice: {
    cs: 'V seznamu je i {other}.',
    en: 'The list also has {other}.',
    de: 'Auf der Liste steht auch {other}.',
    fr: 'La liste contient aussi {other}.',
  },
  allergy: {
    cs: 'Pacient má zaznamenanou alergii: {other}.',
    en: 'The patient has a recorded allergy: {other}.',
  },
} satisfies Record<string, Text>;
