import type { Text } from '../../../model/text.ts';

export const VITALS = {
  add: { en: 'Add readings', cs: 'Přidat měření' },
  row: { en: 'Readings at {time}', cs: 'Měření v {time}' },
  remove: { en: 'Remove the readings at {time}', cs: 'Odebrat měření v {time}' },
  removed: { en: 'The readings at {time} were removed.', cs: 'Měření v {time} bylo odebráno.' },
  trend: { en: '{label} over time: {values}', cs: '{label} v čase: {values}' },
} satisfies Record<string, Text>;
