import type { Text } from '../../model/text.ts';

export const DOSAGE = {
  label: { cs: 'Dávkování', en: 'Dosage', de: 'Dosierung', fr: 'Posologie' },
  example: { cs: 'např. 1-0-½', en: 'e.g. 1-0-½', de: 'z. B. 1-0-½', fr: 'p. ex. 1-0-½' },
  notCoded: {
    cs: 'Uloženo jen jako text, nekódováno.',
    en: 'Kept as text only, not coded.',
    de: 'Nur als Text gespeichert, nicht codiert.',
    fr: 'Conservé en texte seul, non codé.',
  },
  which: {
    cs: 'Číslo lze číst dvěma způsoby. Který platí?',
    en: 'The number can be read in two ways. Which is meant?',
    de: 'Die Zahl lässt sich auf zwei Arten lesen. Welche gilt?',
    fr: 'Le nombre se lit de deux façons. Laquelle est la bonne ?',
  },
  differs: {
    cs: 'Text říká něco jiného než kódované dávkování. Napište je znovu.',
    en: 'The text and the coded dosage differ. Type it again.',
    de: 'Text und codierte Dosierung weichen ab. Bitte neu eingeben.',
    fr: 'Le texte et la posologie codée diffèrent. Saisissez-la à nouveau.',
  },
  whichUnit: {
    cs: 'V jakých jednotkách?',
    en: 'In what unit?',
    de: 'In welcher Einheit?',
    fr: 'Dans quelle unité ?',
  },
  inParts: {
    cs: 'Dávkování po částech',
    en: 'The dosage part by part',
    de: 'Dosierung im Einzelnen',
    fr: 'Posologie en détail',
  },
  part: { cs: '{n}. část', en: 'Part {n}', de: 'Teil {n}', fr: 'Partie {n}' },
  addPart: { cs: 'Přidat část', en: 'Add a part', de: 'Teil hinzufügen', fr: 'Ajouter une partie' },
  removePart: {
    cs: 'Odebrat část',
    en: 'Remove this part',
    de: 'Teil entfernen',
    fr: 'Retirer cette partie',
  },
  removed: { cs: 'Část odebrána', en: 'Part removed', de: 'Teil entfernt', fr: 'Partie retirée' },
} satisfies Record<string, Text>;
