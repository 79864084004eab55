import type { Text } from '../../model/text.ts';

const WORDS: Record<string, Text> = {
  'per-1': {
    en: 'The end must not be before the start, and both need a time if they are on one day.',
    cs: 'Konec nesmí být před začátkem; v týž den uveďte čas u obou.',
  },
  'rng-2': {
    en: 'The lower limit must not be above the upper one.',
    cs: 'Dolní mez nesmí být vyšší než horní.',
  },
  'qty-3': { en: 'Choose the unit from the list.', cs: 'Vyberte jednotku ze seznamu.' },
  'sqty-1': { en: 'Give the amount without < or >.', cs: 'Zadejte množství bez znaků < a >.' },
  'rat-1': { en: 'Give both parts of the ratio.', cs: 'Zadejte obě části poměru.' },
  'drt-1': { en: 'Choose a unit of time from the list.', cs: 'Vyberte jednotku času ze seznamu.' },
  'age-1': {
    en: 'An age needs a positive number and a unit of time.',
    cs: 'Věk musí mít kladné číslo a jednotku času.',
  },
  'att-1': { en: 'The file needs its type.', cs: 'U souboru chybí jeho typ.' },
  'cpt-2': { en: 'Say what kind of contact this is.', cs: 'Uveďte druh kontaktu.' },
  'ext-1': { en: 'Give either a value or its parts.', cs: 'Zadejte buď hodnotu, nebo její části.' },
  'tim-1': { en: 'The duration needs a unit.', cs: 'U trvání chybí jednotka.' },
  'tim-2': { en: 'The interval needs a unit.', cs: 'U intervalu chybí jednotka.' },
  'tim-4': { en: 'The duration cannot be negative.', cs: 'Trvání nesmí být záporné.' },
  'tim-5': { en: 'The interval cannot be negative.', cs: 'Interval nesmí být záporný.' },
  'tim-6': {
    en: 'A longest interval needs a shortest one.',
    cs: 'K nejdelšímu intervalu uveďte i nejkratší.',
  },
  'tim-7': {
    en: 'A longest duration needs a shortest one.',
    cs: 'K nejdelšímu trvání uveďte i nejkratší.',
  },
  'tim-8': {
    en: 'A highest count needs a lowest one.',
    cs: 'K nejvyššímu počtu uveďte i nejnižší.',
  },
  'tim-9': {
    en: 'An offset needs an event that it is before or after.',
    cs: 'K posunu uveďte událost, před kterou nebo po které nastává.',
  },
  'tim-10': {
    en: 'Give clock times or parts of the day, not both.',
    cs: 'Zadejte buď časy, nebo části dne.',
  },
  'obs-3': {
    en: 'A normal range needs a limit or a text.',
    cs: 'Referenční rozmezí musí mít mez nebo text.',
  },
  'obs-6': {
    en: 'Give a result or the reason why there is none, not both.',
    cs: 'Zadejte buď výsledek, nebo důvod, proč chybí.',
  },
  'ait-1': { en: 'Say whether the allergy is active.', cs: 'Uveďte, zda alergie trvá.' },
  'ait-2': {
    en: 'An allergy entered in error has no clinical state.',
    cs: 'Chybně zadaná alergie nemá klinický stav.',
  },
  'con-4': {
    en: 'A condition that has ended cannot be active.',
    cs: 'Ukončená diagnóza nemůže být aktivní.',
  },
  'con-5': {
    en: 'A condition entered in error has no clinical state.',
    cs: 'Chybně zadaná diagnóza nemá klinický stav.',
  },
  'pat-1': {
    en: "Give the contact's name, phone, address or organisation.",
    cs: 'Uveďte jméno, telefon, adresu nebo organizaci kontaktní osoby.',
  },
  'org-1': {
    en: "Give the organisation's name or identifier.",
    cs: 'Uveďte název nebo identifikátor organizace.',
  },
  'mad-1': { en: 'Give the dose or the rate.', cs: 'Zadejte dávku nebo rychlost podání.' },
  'mdd-1': {
    en: 'A drug cannot be handed over before it is prepared.',
    cs: 'Lék nelze vydat dříve, než je připraven.',
  },
  'cmp-1': { en: 'The section needs text or entries.', cs: 'Oddíl musí mít text nebo položky.' },
  'cmp-2': {
    en: 'A section with entries cannot be marked as empty.',
    cs: 'Oddíl s položkami nelze označit jako prázdný.',
  },
  'dom-6': {
    en: 'The record should have a text for people to read.',
    cs: 'Záznam by měl mít text čitelný pro člověka.',
  },

  'bdl-9': {
    en: 'The document needs an identifier with a system and a value.',
    cs: 'Dokument musí mít identifikátor se systémem a hodnotou.',
  },
  'bdl-10': { en: 'The document needs its time of issue.', cs: 'Dokument musí mít čas vydání.' },
  'bdl-11': {
    en: 'The document must start with its header.',
    cs: 'Dokument musí začínat hlavičkou.',
  },
};

/** The invariants of base FHIR that authors run into, in their words. */
export const INVARIANT_WORDS = new Map(Object.entries(WORDS));
