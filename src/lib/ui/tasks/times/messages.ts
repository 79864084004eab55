import type { Text } from '../../../model/text.ts';

export const TIMES = {
  stamp: { en: '{label}: now', cs: '{label}: teď' },
  restamped: {
    en: '{label} changed from {old} to {now}.',
    cs: '{label}: změněno z {old} na {now}.',
  },
  needsDay: { en: 'Type the day, month and year.', cs: 'Napište den, měsíc a rok.' },
  help: {
    en: 'Tap a name to record the time now, or type it.',
    cs: 'Klepnutím na název zapíšete aktuální čas. Můžete jej i napsat.',
  },
} satisfies Record<string, Text>;
