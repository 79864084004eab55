import type { Text } from '../../model/text.ts';

export const SHELL = {
  skip: {
    en: 'Skip to the content',
    cs: 'Přejít na obsah',
    de: 'Zum Inhalt',
    fr: 'Aller au contenu',
  },
  navigation: { en: 'Main', cs: 'Hlavní nabídka' },
  documents: { en: 'Documents', cs: 'Dokumenty', de: 'Dokumente', fr: 'Documents' },
  settings: { en: 'Settings', cs: 'Nastavení' },
  notFound: { en: 'There is no such page.', cs: 'Taková stránka neexistuje.' },
  failed: { en: 'The page could not be opened.', cs: 'Stránku se nepodařilo otevřít.' },
} satisfies Record<string, Text>;
