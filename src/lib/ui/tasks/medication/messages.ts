import type { Text } from '../../../model/text.ts';

export const LIST = {
  title: {
    cs: 'Seznam léků',
    en: 'Medication list',
    de: 'Arzneimittelliste',
    fr: 'Liste des médicaments',
  },
  newLine: {
    cs: 'Další lék',
    en: 'Next drug',
    de: 'Nächstes Arzneimittel',
    fr: 'Médicament suivant',
  },
  addMedicine: {
    cs: 'Přidat lék…',
    en: 'Add a drug…',
    de: 'Arzneimittel hinzufügen…',
    fr: 'Ajouter un médicament…',
  },
  choose: { cs: 'Zvolte…', en: 'Choose…', de: 'Auswählen…', fr: 'Choisir…' },
  actions: { cs: 'Akce', en: 'Actions', de: 'Aktionen', fr: 'Actions' },
  details: {
    cs: 'Podrobnosti: {drug}',
    en: 'Details: {drug}',
    de: 'Details: {drug}',
    fr: 'Détails : {drug}',
  },
  remove: {
    cs: 'Odebrat: {drug}',
    en: 'Remove: {drug}',
    de: 'Entfernen: {drug}',
    fr: 'Retirer : {drug}',
  },
  removed: {
    cs: 'Odebráno: {drug}',
    en: 'Removed: {drug}',
    de: 'Entfernt: {drug}',
    fr: 'Retiré : {drug}',
  },
  stopped: { cs: 'VYSAZENO – NEUŽÍVAT', en: 'STOPPED – DO NOT TAKE' },
  notCurrent: { cs: 'NEUŽÍVAT: {status}', en: 'DO NOT TAKE: {status}' },
  whyStopped: { cs: 'Důvod vysazení', en: 'Why it was stopped' },
  before: { cs: 'Dříve: {words}', en: 'Before: {words}' },
  code: { cs: 'Kód {code}', en: 'Code {code}', de: 'Code {code}', fr: 'Code {code}' },
  unmarked: {
    cs: 'U těchto léků chybí, zda jsou nové, změněné, beze změny, či vysazené: {drugs}',
    en: 'Not yet marked as new, changed, unchanged or stopped: {drugs}',
  },
  noDosage: {
    cs: 'Bez dávkování: {drugs}',
    en: 'Without a dosage: {drugs}',
    de: 'Ohne Dosierung: {drugs}',
    fr: 'Sans posologie : {drugs}',
  },
  scope: {
    cs: 'Hlídá se jen lék uvedený dvakrát a shoda názvu, kódu nebo látky s alergií. Interakce, zkřížené alergie ani dávky se nekontrolují.',
    en: 'You are warned only of a drug listed twice, or one that shares a name, code or substance with an allergy. Interactions, cross-allergy and doses are not checked.',
    de: 'Gewarnt wird nur bei doppelt aufgeführten Arzneimitteln und bei Übereinstimmung mit einer erfassten Allergie. Interaktionen, Kreuzallergien und Dosen werden nicht geprüft.',
    fr: 'Seuls sont signalés un médicament en double ou correspondant à une allergie saisie. Les interactions, les allergies croisées et les doses ne sont pas vérifiées.',
  },
  allergies: { cs: 'Alergie: {list}', en: 'Allergies: {list}' },
  noAllergies: {
    cs: 'Alergie zatím nejsou zaznamenány.',
    en: 'No allergy status is recorded yet.',
  },
  product: {
    cs: 'Kódy přípravku, látek a indikace',
    en: 'Codes of the product, substances and reason',
    de: 'Codes von Präparat, Wirkstoffen und Grund',
    fr: 'Codes du produit, des substances et du motif',
  },
} satisfies Record<string, Text>;

export const TAKE_OVER = {
  earlier: { cs: 'Převzít z dřívější zprávy', en: 'Take from an earlier document' },
  file: { cs: 'Vybrat soubor', en: 'Choose a file' },
  fileHelp: {
    cs: 'Propouštěcí zpráva, pacientský souhrn nebo jiný dokument s léky (JSON či XML).',
    en: 'A discharge report, patient summary or other document with drugs (JSON or XML).',
  },
  stored: { cs: 'Zprávy v tomto zařízení', en: 'Documents on this device' },
  otherPatient: {
    cs: 'Pozor, dokument může patřit jinému pacientovi: neshoduje se identifikátor, datum narození nebo příjmení.',
    en: 'This may be another patient: an identifier, the date of birth or the surname differs.',
  },
  dated: { cs: 'dokument z {date}', en: 'document of {date}' },
  another: { cs: 'Zvolit jiný', en: 'Choose another' },
  notDocument: { cs: 'není to zdravotnický dokument.', en: 'it is not a clinical document.' },
  nameless: {
    cs: 'Záznamy, z nichž nelze zjistit lék, a proto se nenabízejí: {count}. Ověřte je v původním dokumentu.',
    en: 'Entries that name no medicine, and so are not offered: {count}. Check them in the original.',
  },
  nothing: { cs: 'Nejsou tu žádné léky k převzetí.', en: 'There are no drugs to take over.' },
  listed: { cs: 'už je v seznamu', en: 'already listed' },
  confirm: { cs: 'Převzít vybrané ({count})', en: 'Take those chosen ({count})' },
  done: { cs: 'Převzato léků: {count}', en: 'Drugs taken over: {count}' },
  unreadable: { cs: 'Dokument nelze přečíst: {cause}', en: 'The document cannot be read: {cause}' },
} satisfies Record<string, Text>;
