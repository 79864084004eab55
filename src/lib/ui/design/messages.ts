import type { Text } from '../../model/text.ts';

export const WORDS = {
  close: { en: 'Close', cs: 'Zavřít', de: 'Schliessen', fr: 'Fermer' },
  undo: { en: 'Undo', cs: 'Vrátit zpět', de: 'Rückgängig', fr: 'Annuler' },
} satisfies Record<string, Text>;
