import { say } from '../model/text.ts';
import type { Language, Text } from '../model/text.ts';

export const MESSAGES = {
  missing: { en: 'Fill this in.', cs: 'Vyplňte.', de: 'Bitte ausfüllen.', fr: 'À remplir.' },
  tooFew: {
    en: 'At least {count} are needed.',
    cs: 'Nejmenší počet je {count}.',
    de: 'Mindestens {count} sind nötig.',
    fr: 'Il en faut au moins {count}.',
  },
  oneOf: {
    en: 'Fill in at least one of: {labels}.',
    cs: 'Vyplňte alespoň jedno z: {labels}.',
    de: 'Mindestens eines ausfüllen: {labels}.',
    fr: 'Remplissez au moins un de ces champs : {labels}.',
  },
  tooMany: {
    en: 'At most {count} may be given.',
    cs: 'Největší povolený počet je {count}.',
    de: 'Höchstens {count} sind erlaubt.',
    fr: 'Au plus {count} sont permis.',
  },
  onlyOne: {
    en: 'Fill in only one of: {labels}.',
    cs: 'Vyplňte jen jedno z: {labels}.',
    de: 'Nur eines ausfüllen: {labels}.',
    fr: 'Remplissez un seul de ces champs : {labels}.',
  },
  unparsed: {
    en: '“{text}” was not understood.',
    cs: 'Zápisu „{text}“ nelze porozumět.',
    de: '«{text}» wurde nicht verstanden.',
    fr: '« {text} » n’a pas été compris.',
  },
  wrongType: {
    en: '“{text}” is not a value of the kind that belongs here.',
    cs: '„{text}“ není hodnota, jaká sem patří.',
    de: '«{text}» ist kein Wert, der hierher gehört.',
    fr: '« {text} » n’est pas une valeur du type attendu.',
  },
  wrongFormat: {
    en: 'This does not have the required form.',
    cs: 'Údaj nemá požadovaný tvar.',
    de: 'Die Angabe hat nicht die verlangte Form.',
    fr: 'La saisie n’a pas la forme requise.',
  },
  tooLong: {
    en: 'At most {count} characters are allowed.',
    cs: 'Největší povolený počet znaků je {count}.',
    de: 'Höchstens {count} Zeichen sind erlaubt.',
    fr: 'Au plus {count} caractères sont permis.',
  },
  belowMinimum: {
    en: 'The lowest value allowed is {limit}.',
    cs: 'Nejnižší povolená hodnota je {limit}.',
    de: 'Der kleinste erlaubte Wert ist {limit}.',
    fr: 'La plus petite valeur permise est {limit}.',
  },
  aboveMaximum: {
    en: 'The highest value allowed is {limit}.',
    cs: 'Nejvyšší povolená hodnota je {limit}.',
    de: 'Der grösste erlaubte Wert ist {limit}.',
    fr: 'La plus grande valeur permise est {limit}.',
  },
  unusuallyLow: {
    en: 'Unusually low (under {limit}). Please check it.',
    cs: 'Neobvykle nízká hodnota (pod {limit}). Zkontrolujte ji.',
    de: 'Ungewöhnlich tief (unter {limit}). Bitte prüfen.',
    fr: 'Valeur inhabituellement basse (moins de {limit}). À vérifier.',
  },
  unusuallyHigh: {
    en: 'Unusually high (over {limit}). Please check it.',
    cs: 'Neobvykle vysoká hodnota (nad {limit}). Zkontrolujte ji.',
    de: 'Ungewöhnlich hoch (über {limit}). Bitte prüfen.',
    fr: 'Valeur inhabituellement élevée (plus de {limit}). À vérifier.',
  },
  bornInFuture: {
    en: 'This date is in the future. Please check it.',
    cs: 'Datum je v budoucnosti. Zkontrolujte je.',
    de: 'Das Datum liegt in der Zukunft. Bitte prüfen.',
    fr: 'Cette date est dans le futur. À vérifier.',
  },
  endsBeforeStart: {
    en: 'The end is before the start. Please check both.',
    cs: 'Konec je dříve než začátek. Zkontrolujte oba údaje.',
    de: 'Das Ende liegt vor dem Beginn. Bitte beides prüfen.',
    fr: 'La fin précède le début. Vérifiez les deux.',
  },
  noField: {
    en: 'The form no longer has a field for “{text}”. Enter it elsewhere, then discard it here.',
    cs: 'Pro údaj „{text}“ už formulář nemá pole. Zapište jej jinam a zde jej zahoďte.',
    de: 'Für «{text}» hat das Formular kein Feld mehr. Anderswo eintragen und hier verwerfen.',
    fr: 'Le formulaire n’a plus de champ pour « {text} ». Saisissez-le ailleurs, puis supprimez-le ici.',
  },
  notInPdf: {
    en: 'The imported PDF is the body of this document and stays as it is. It does not show your changes.',
    cs: 'Obsahem tohoto dokumentu je importované PDF, které zůstává beze změny. Vaše úpravy v něm nebudou.',
    de: 'Das importierte PDF ist der Inhalt dieses Dokuments und bleibt unverändert. Ihre Änderungen zeigt es nicht.',
    fr: 'Le PDF importé constitue le corps de ce document et reste inchangé. Vos modifications n’y figurent pas.',
  },
  noTarget: {
    en: 'What was chosen here is no longer in the document.',
    cs: 'Vybraná položka už v dokumentu není.',
    de: 'Der gewählte Eintrag ist nicht mehr im Dokument.',
    fr: 'L’élément choisi n’est plus dans le document.',
  },
} satisfies Record<string, Text>;

/** The message with its blanks filled, in each of its languages. */
export function worded(
  message: Text,
  values: (language: Language) => Record<string, string | number>,
): Text {
  const languages = Object.keys(message) as Language[];
  return Object.fromEntries(
    languages.map((language) => [language, say(message, language, values(language))]),
  ) as Text;
}
