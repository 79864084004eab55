import type { Text } from '../../model/text.ts';

export const CONTROL = {
  yes: { en: 'Yes', cs: 'Ano', de: 'Ja', fr: 'Oui' },
  no: { en: 'No', cs: 'Ne', de: 'Nein', fr: 'Non' },
  inWords: { en: 'In words…', cs: 'Slovy…', de: 'In Worten…', fr: 'En toutes lettres…' },
  ownWords: {
    en: 'In your own words',
    cs: 'Vlastními slovy',
    de: 'In eigenen Worten',
    fr: 'Avec vos propres mots',
  },
  unit: { en: 'unit', cs: 'jednotka', de: 'Einheit', fr: 'unité' },
  byDefault: {
    en: 'Unless you say otherwise: {value}',
    cs: 'Pokud nezadáte jinak: {value}',
    de: 'Ohne andere Angabe: {value}',
    fr: 'Sauf indication contraire : {value}',
  },
  chooseFile: {
    en: 'Choose a file',
    cs: 'Vybrat soubor',
    de: 'Datei wählen',
    fr: 'Choisir un fichier',
  },
  file: { en: 'File', cs: 'Soubor', de: 'Datei', fr: 'Fichier' },
  fileTooLarge: {
    en: '{name} was not attached: it is larger than {limit} MB.',
    cs: 'Soubor {name} nebyl přiložen: je větší než {limit} MB.',
    de: '{name} wurde nicht angehängt: Die Datei ist grösser als {limit} MB.',
    fr: '{name} n’a pas été joint : le fichier dépasse {limit} Mo.',
  },
  fileUnreadable: {
    en: '{name} was not attached: it is empty or could not be read.',
    cs: 'Soubor {name} nebyl přiložen: je prázdný nebo ho nelze přečíst.',
    de: '{name} wurde nicht angehängt: Die Datei ist leer oder nicht lesbar.',
    fr: '{name} n’a pas été joint : le fichier est vide ou illisible.',
  },
  formattedText: {
    en: 'This text came with formatting, which editing it removes.',
    cs: 'Tento text obsahuje formátování, které se úpravou ztratí.',
    de: 'Dieser Text ist formatiert; beim Bearbeiten geht die Formatierung verloren.',
    fr: 'Ce texte a une mise en forme, que la modification supprime.',
  },
} satisfies Record<string, Text>;
