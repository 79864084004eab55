import type { Text } from '../../../model/text.ts';

export const SHORTCUTS = {
  other: { en: 'Other', cs: 'Jiná' },
  replaced: { en: 'Replaced: {label}', cs: 'Nahrazeno: {label}' },
  locate: { en: 'Use this device’s position', cs: 'Použít polohu zařízení' },
  locating: { en: 'Finding the position…', cs: 'Zjišťuji polohu…' },
  located: {
    en: 'Position taken, to within {metres} m.',
    cs: 'Poloha zapsána s přesností {metres} m.',
  },
  denied: {
    en: 'The browser may not use the position. Allow it in its settings, or type the address.',
    cs: 'Prohlížeč nesmí použít polohu. Povolte ji v jeho nastavení, nebo napište adresu.',
  },
  unavailable: {
    en: 'The device cannot find its position. Try again outdoors, or type the address.',
    cs: 'Zařízení nezjistilo polohu. Zkuste to znovu venku, nebo napište adresu.',
  },
} satisfies Record<string, Text>;
