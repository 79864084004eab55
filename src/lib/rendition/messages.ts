import type { Text } from '../model/text.ts';

// prettier-ignore
export const WORDS = {
  yes: { cs: 'ano', en: 'yes', de: 'ja', fr: 'oui' },
  no: { cs: 'ne', en: 'no', de: 'nein', fr: 'non' },
  unknown: { cs: 'neznámo', en: 'unknown', de: 'unbekannt', fr: 'inconnu' },
  notUnderstood: { cs: '„{text}“ (nerozpoznáno)', en: '“{text}” (not understood)', de: '„{text}“ (nicht erkannt)', fr: '« {text} » (non reconnu)' },
  from: { cs: 'od {value}', en: 'from {value}', de: 'ab {value}', fr: 'à partir de {value}' },
  until: { cs: 'do {value}', en: 'until {value}', de: 'bis {value}', fr: 'jusqu’à {value}' },
  per: { cs: '{amount} za {period}', en: '{amount} per {period}', de: '{amount} pro {period}', fr: '{amount} par {period}' },
  daily: { cs: '{times} denně', en: '{times} a day', de: '{times} täglich', fr: '{times} par jour' },
  every: { cs: 'po {period}', en: 'every {period}', de: 'alle {period}', fr: 'toutes les {period}' },
  asNeeded: { cs: 'dle potřeby', en: 'as needed', de: 'bei Bedarf', fr: 'au besoin' },
  file: { cs: 'soubor', en: 'file', de: 'Datei', fr: 'fichier' },
  notInDocument: { cs: 'záznam mimo tento dokument', en: 'a record outside this document', de: 'Eintrag ausserhalb dieses Dokuments', fr: 'donnée hors de ce document' },
  item: { cs: 'Položka', en: 'Item', de: 'Eintrag', fr: 'Élément' },
  value: { cs: 'Hodnota', en: 'Value', de: 'Wert', fr: 'Valeur' },
  when: { cs: 'Kdy', en: 'When', de: 'Wann', fr: 'Quand' },
  details: { cs: 'Podrobnosti', en: 'Details', de: 'Details', fr: 'Détails' },
  furtherDetails: { cs: 'Další údaje', en: 'Further details', de: 'Weitere Angaben', fr: 'Autres informations' },
  document: { cs: 'Dokument', en: 'Document', de: 'Dokument', fr: 'Document' },
  documentNumber: { cs: 'Číslo dokumentu', en: 'Document number', de: 'Dokumentnummer', fr: 'Numéro du document' },
  particulars: { cs: 'O tomto dokumentu', en: 'About this document', de: 'Über dieses Dokument', fr: 'À propos de ce document' },
  codedData: { cs: 'Strukturované údaje', en: 'Structured data', de: 'Strukturierte Angaben', fr: 'Données structurées' },
  otherRecords: { cs: 'Další záznamy', en: 'Other records', de: 'Weitere Einträge', fr: 'Autres données' },
  peopleAndPlaces: { cs: 'Osoby, pracoviště a místa', en: 'People, organisations and places', de: 'Personen, Organisationen und Orte', fr: 'Personnes, organisations et lieux' },
  recordTexts: { cs: 'Texty jednotlivých záznamů', en: 'Texts of single records', de: 'Texte einzelner Einträge', fr: 'Textes des différentes données' },
  attachmentsLeftOut: { cs: 'Přílohy (zde nejsou otištěny)', en: 'Attachments (not reproduced here)', de: 'Anhänge (hier nicht wiedergegeben)', fr: 'Pièces jointes (non reproduites ici)' },
  attachments: { cs: 'Přílohy', en: 'Attachments', de: 'Anhänge', fr: 'Pièces jointes' },
  forAll: { cs: 'U všech', en: 'For all', de: 'Für alle', fr: 'Pour tous' },
  born: { cs: 'nar. {date}', en: 'born {date}', de: 'geb. {date}', fr: 'né(e) le {date}' },
  notNamed: { cs: 'Pacient neuveden', en: 'Patient not named', de: 'Patient/in nicht genannt', fr: 'Patient(e) non nommé(e)' },
  unknownPatient: { cs: 'Neznámý pacient', en: 'Unidentified patient', de: 'Unbekannte Person', fr: 'Patient(e) non identifié(e)' },
  draft: { cs: 'KONCEPT – nedokončeno', en: 'DRAFT – not finalised', de: 'ENTWURF – nicht abgeschlossen', fr: 'BROUILLON – non finalisé' },
  test: { cs: 'TESTOVACÍ DATA – smyšlený pacient', en: 'TEST DATA – not a real patient', de: 'TESTDATEN – keine reale Person', fr: 'DONNÉES DE TEST – patient fictif' },
  corrected: { cs: 'OPRAVA – nahrazuje dřívější verzi', en: 'CORRECTION – replaces an earlier version', de: 'KORREKTUR – ersetzt eine frühere Fassung', fr: 'CORRECTION – remplace une version antérieure' },
  withdrawn: { cs: 'NEPLATNÉ – vytvořeno omylem', en: 'VOID – entered in error', de: 'UNGÜLTIG – irrtümlich erfasst', fr: 'NON VALABLE – saisi par erreur' },
  page: { cs: 'Strana {page} z {pages}', en: 'Page {page} of {pages}', de: 'Seite {page} von {pages}', fr: 'Page {page} sur {pages}' },
  missingCharacters: {
    cs: 'Znaky, které písmo neobsahuje, jsou zapsány svým číslem v Unicode, například {example}. V elektronickém dokumentu zůstávají beze změny.',
    en: 'Characters that the font lacks are written as their Unicode number, such as {example}. The electronic document keeps them unchanged.',
    de: 'Zeichen, die der Schrift fehlen, stehen als Unicode-Nummer da, etwa {example}. Das elektronische Dokument enthält sie unverändert.',
    fr: 'Les caractères absents de la police sont notés par leur numéro Unicode, par exemple {example}. Le document électronique les conserve tels quels.',
  },
} satisfies Record<string, Text>;

/** Reasons for a missing value. The others all read as "unknown". */
// prettier-ignore
export const ABSENCES: Record<string, Text> = {
  'not-asked': { cs: 'nezjišťováno', en: 'not asked', de: 'nicht erfragt', fr: 'non demandé' },
  'asked-declined': { cs: 'odmítl(a) sdělit', en: 'declined to answer', de: 'Auskunft verweigert', fr: 'refus de répondre' },
  masked: { cs: 'skryto', en: 'withheld', de: 'nicht offengelegt', fr: 'masqué' },
  'not-applicable': { cs: 'netýká se', en: 'not applicable', de: 'nicht zutreffend', fr: 'sans objet' },
  'not-performed': { cs: 'neprovedeno', en: 'not performed', de: 'nicht durchgeführt', fr: 'non effectué' },
};
