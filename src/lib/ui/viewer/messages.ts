import type { Text } from '../../model/text.ts';

export const VIEWER = {
  title: { en: 'Document viewer', cs: 'Prohlížeč dokumentů' },
  lead: {
    en: 'Read any FHIR R4 document, in JSON or XML. It stays on this device.',
    cs: 'Přečtěte si libovolný dokument FHIR R4 ve formátu JSON nebo XML. Neopustí toto zařízení.',
  },
  chooseFile: { en: 'Choose a file', cs: 'Vybrat soubor' },
  dropOrPaste: {
    en: 'or drop or paste it anywhere on this page',
    cs: 'nebo jej přetáhněte či vložte kamkoli na tuto stránku',
  },
  pasteText: { en: 'Paste into a text box', cs: 'Vložit do textového pole' },
  pastedText: { en: 'The document’s text', cs: 'Text dokumentu' },
  show: { en: 'Show', cs: 'Zobrazit' },
  reading: { en: 'Reading the document…', cs: 'Dokument se načítá…' },
  unreadable: { en: 'The document could not be read.', cs: 'Dokument se nepodařilo přečíst.' },
  findings: { en: 'Conformance', cs: 'Soulad se specifikací' },
  checking: { en: 'Checking the document…', cs: 'Dokument se kontroluje…' },
  notChecked: {
    en: 'The document could not be checked.',
    cs: 'Dokument se nepodařilo zkontrolovat.',
  },
  valid: { en: 'No errors.', cs: 'Bez chyb.' },
  invalid: { en: 'Errors found: {errors}.', cs: 'Nalezené chyby: {errors}.' },
  checkedAgainst: { en: 'Checked against: {standard}.', cs: 'Zkontrolováno podle: {standard}.' },
  baseOnly: {
    en: 'base FHIR R4 only, as the document names no profile that is loaded here',
    cs: 'pouze základní FHIR R4, protože dokument neuvádí žádný zde načtený profil',
  },
  openInForm: { en: 'Open in the form', cs: 'Otevřít ve formuláři' },
  exportAs: { en: 'Download as', cs: 'Stáhnout jako' },
  open: { en: 'Open', cs: 'Otevřít' },
  save: { en: 'Save', cs: 'Uložit' },
  asText: { en: 'Show as plain text', cs: 'Zobrazit jako prostý text' },
  notFetched: {
    en: 'Refers to {url}, which is not fetched.',
    cs: 'Odkazuje na {url}; tato adresa se nenačítá.',
  },
  damagedFile: { en: 'The file’s data is damaged.', cs: 'Data souboru jsou poškozená.' },
  generatedTexts: {
    en: 'Texts that the sender generated from the data above',
    cs: 'Texty, které odesílatel vygeneroval z údajů výše',
  },
} satisfies Record<string, Text>;

export const SEVERITIES = {
  error: { en: 'Errors', cs: 'Chyby' },
  warning: { en: 'Warnings', cs: 'Varování' },
  information: { en: 'Notes, and what could not be checked', cs: 'Poznámky a co nešlo ověřit' },
} satisfies Record<string, Text>;
