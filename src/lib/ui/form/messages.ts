import type { Text } from '../../model/text.ts';

export const FORM = {
  unknown: { en: 'Unknown', cs: 'Neznámé', de: 'Unbekannt', fr: 'Inconnu' },
  notGiven: { en: 'Not stated', cs: 'Neuvedeno', de: 'Keine Angabe', fr: 'Non indiqué' },
  more: { en: 'More fields', cs: 'Další údaje', de: 'Weitere Felder', fr: 'Autres champs' },
  details: {
    en: '{label}: details',
    cs: '{label}: podrobnosti',
    de: '{label}: Details',
    fr: '{label} : détails',
  },
  detailsOffered: {
    en: 'The fields above now offer their details too.',
    cs: 'Pole výše nyní nabízejí také své podrobnosti.',
    de: 'Die Felder oben bieten jetzt auch ihre Details an.',
    fr: 'Les champs ci-dessus proposent maintenant aussi leurs détails.',
  },
  add: { en: 'Add', cs: 'Přidat', de: 'Hinzufügen', fr: 'Ajouter' },
  addNamed: {
    en: 'Add: {label}',
    cs: 'Přidat: {label}',
    de: 'Hinzufügen: {label}',
    fr: 'Ajouter : {label}',
  },
  addOther: { en: 'Add other…', cs: 'Přidat jiné…', de: 'Anderes…', fr: 'Autre…' },
  pickExisting: {
    en: 'Already entered…',
    cs: 'Již zadané…',
    de: 'Bereits erfasst…',
    fr: 'Déjà saisi…',
  },
  remove: {
    en: 'Remove: {label}',
    cs: 'Odebrat: {label}',
    de: 'Entfernen: {label}',
    fr: 'Supprimer : {label}',
  },
  removed: {
    en: 'Removed: {label}',
    cs: 'Odebráno: {label}',
    de: 'Entfernt: {label}',
    fr: 'Supprimé : {label}',
  },
  blank: { en: 'Not filled in', cs: 'Nevyplněno', de: 'Nicht ausgefüllt', fr: 'Non renseigné' },
  toFix: {
    en: 'To do: {count}',
    cs: 'Doplnit: {count}',
    de: 'Offen: {count}',
    fr: 'À faire : {count}',
  },
  toCheck: { en: 'Check', cs: 'Zkontrolujte', de: 'Prüfen', fr: 'À vérifier' },
  givenAs: {
    en: '{label}: given as',
    cs: '{label}: způsob zadání',
    de: '{label}: Art der Angabe',
    fr: '{label} : type de saisie',
  },
  notLoaded: {
    en: 'This part of the form could not be loaded. Check the connection and reload the page.',
    cs: 'Tuto část formuláře se nepodařilo načíst. Zkontrolujte připojení a načtěte stránku znovu.',
    de: 'Dieser Teil des Formulars konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie die Seite neu.',
    fr: 'Cette partie du formulaire n’a pas pu être chargée. Vérifiez la connexion et rechargez la page.',
  },
} satisfies Record<string, Text>;
