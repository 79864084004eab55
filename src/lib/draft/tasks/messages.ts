import type { Text } from '../../model/text.ts';

export const TASKS = {
  notScore: {
    en: 'Type one digit for each part ({ranges}), or the total from {least} to {most}.',
    cs: 'Napište číslici za každou část ({ranges}), nebo součet od {least} do {most}.',
  },
  time: { en: 'Time', cs: 'Čas' },
  precedes: { en: 'Earlier than “{label}”.', cs: 'Dříve než „{label}“.' },
} satisfies Record<string, Text>;
