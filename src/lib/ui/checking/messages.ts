import type { Text } from '../../model/text.ts';

export const CHECKING = {
  unknownMayFail: {
    en: 'Recorded as unknown. A strict receiver may ask for it.',
    cs: 'Zaznamenáno jako neznámé. Přísný příjemce může údaj vyžadovat.',
    de: 'Als unbekannt erfasst. Ein strenger Empfänger kann die Angabe verlangen.',
    fr: 'Enregistré comme inconnu. Un destinataire strict peut l’exiger.',
  },
  wrongValue: {
    en: 'This form does not take this value. Enter it again.',
    cs: 'Tuto hodnotu formulář nepřijímá. Zadejte ji znovu.',
    de: 'Dieses Formular nimmt diesen Wert nicht an. Geben Sie ihn neu ein.',
    fr: 'Ce formulaire n’accepte pas cette valeur. Saisissez-la de nouveau.',
  },
} satisfies Record<string, Text>;
