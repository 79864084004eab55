import type { Text } from '../../model/text.ts';

export const TASKS = {
  notScore: {
    en: 'Type one digit for each part ({ranges}), or the total from {least} to {most}.',
    cs: 'Napište číslici za každou část ({ranges}), nebo součet od {least} do {most}.',
  },
  time: { en: 'Time', cs: 'Čas' },
  needsTime: { en: 'These readings need a time.', cs: 'U tohoto měření chybí čas.' },
  date: { en: 'Date', cs: 'Datum' },
  details: { en: 'Details', cs: 'Podrobnosti' },
  cannotMove: {
    en: 'The clocks change on that night, so {time} is not one moment. Correct that time first.',
    cs: 'Tu noc se mění čas, takže {time} není jednoznačné. Nejprve tento čas opravte.',
  },
  follows: { en: 'Later than “{label}”.', cs: 'Později než „{label}“.' },
  precedes: { en: 'Earlier than “{label}”.', cs: 'Dříve než „{label}“.' },
} satisfies Record<string, Text>;
