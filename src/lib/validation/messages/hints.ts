import type { Text } from '../../model/text.ts';

/** What an author is told beside a field. */
export const HINTS = {
  fill: { en: 'Fill this in.', cs: 'Vyplňte.' },
  empty: { en: 'Fill this in, or remove it.', cs: 'Vyplňte, nebo odeberte.' },
  more: { en: 'Add at least {min}.', cs: 'Zadejte nejméně {min}.' },
  fewer: { en: 'Keep at most {max}.', cs: 'Ponechte nejvýše {max}.' },
  remove: {
    en: 'This does not belong here. Remove it.',
    cs: 'Tento údaj sem nepatří. Odeberte jej.',
  },
  repeated: { en: 'This is here twice.', cs: 'Tento údaj je tu dvakrát.' },
  order: { en: 'This is in the wrong order.', cs: 'Tento údaj je ve špatném pořadí.' },
  kind: { en: 'This kind of entry is not allowed here.', cs: 'Tento druh údaje zde není povolen.' },
  oneKind: { en: 'Keep only one of the alternatives.', cs: 'Ponechte jen jednu z možností.' },
  prescribed: {
    en: 'The document prescribes another value here.',
    cs: 'Dokument zde předepisuje jinou hodnotu.',
  },
  format: { en: 'This is not in the right form.', cs: 'Údaj nemá správný tvar.' },
  wholeNumber: { en: 'Enter a whole number.', cs: 'Zadejte celé číslo.' },
  date: { en: 'Enter a real date or time.', cs: 'Zadejte existující datum nebo čas.' },
  shorter: { en: 'Use at most {max} characters.', cs: 'Nejvyšší počet znaků je {max}.' },
  longer: { en: 'Use at least {min} characters.', cs: 'Nejnižší počet znaků je {min}.' },
  atLeast: { en: 'Enter {min} or more.', cs: 'Zadejte nejméně {min}.' },
  atMost: { en: 'Enter {max} or less.', cs: 'Zadejte nejvýše {max}.' },
  places: {
    en: 'Use at most {max} decimal places.',
    cs: 'Nejvyšší počet desetinných míst je {max}.',
  },
  control: {
    en: 'The text has a hidden character. Type it again.',
    cs: 'Text obsahuje skrytý znak. Napište jej znovu.',
  },
  text: {
    en: 'The text has formatting that is not allowed.',
    cs: 'Text obsahuje nepovolené formátování.',
  },
  file: {
    en: 'The file is damaged. Attach it again.',
    cs: 'Soubor je poškozený. Přiložte jej znovu.',
  },
  smallerFile: { en: 'Attach a smaller file.', cs: 'Přiložte menší soubor.' },
  fileKind: { en: 'Attach another kind of file.', cs: 'Přiložte jiný druh souboru.' },
  choose: { en: 'Choose from the list.', cs: 'Vyberte ze seznamu.' },
  prefer: {
    en: 'Choose from the list if something there fits.',
    cs: 'Je-li v seznamu vhodná položka, vyberte ji.',
  },
  missingTarget: {
    en: 'What this points to is not in the document.',
    cs: 'Údaj, na který se zde odkazuje, v dokumentu není.',
  },
  otherTarget: { en: 'Choose another item here.', cs: 'Vyberte zde jinou položku.' },
  unused: {
    en: 'Nothing in the document uses this.',
    cs: 'Tento údaj se v dokumentu nikde nepoužívá.',
  },
  rule: { en: 'Check this: {human}', cs: 'Zkontrolujte: {human}' },
  damaged: {
    en: 'The data here is damaged. Enter it again.',
    cs: 'Údaj je poškozený. Zadejte jej znovu.',
  },
  unchecked: { en: 'This could not be checked.', cs: 'Tento údaj se nepodařilo zkontrolovat.' },
  codeUnchecked: {
    en: 'The code was not checked: its list is not on this device.',
    cs: 'Kód nebyl ověřen: jeho číselník v tomto zařízení není.',
  },
} satisfies Record<string, Text>;
