import type { Text } from '../../../model/text.ts';

export const QUICK = {
  add: { en: 'Add: {label}', cs: 'Přidat: {label}' },
  remove: { en: 'Remove: {label}', cs: 'Odebrat: {label}' },
  removed: { en: 'Removed: {label}', cs: 'Odebráno: {label}' },
  details: { en: 'Details: {label}', cs: 'Podrobnosti: {label}' },
} satisfies Record<string, Text>;
