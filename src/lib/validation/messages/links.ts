import { error, information, warning } from './rule.ts';

/** The rules on codes, references, extensions and Bundles. */
export const LINKS_RULES = {
  'binding-required': error('code-invalid', 'choose', {
    en: '{code} is not in the value set {valueSet}.',
    cs: 'Kód {code} není v sadě hodnot {valueSet}.',
  }),
  'binding-extensible': warning('code-invalid', 'prefer', {
    en: '{code} is not in {valueSet}, which must be used if it has a fitting code.',
    cs: 'Kód {code} není v sadě {valueSet}, která se musí použít, má-li vhodný kód.',
  }),
  'binding-preferred': information('code-invalid', 'prefer', {
    en: '{code} is not in the recommended value set {valueSet}.',
    cs: 'Kód {code} není v doporučené sadě hodnot {valueSet}.',
  }),
  'code-missing': error('code-invalid', 'choose', {
    en: 'A code from {valueSet} is required.',
    cs: 'Je nutný kód ze sady hodnot {valueSet}.',
  }),
  'code-unknown': error('code-invalid', 'choose', {
    en: 'There is no code "{code}" in {system}.',
    cs: 'Kód „{code}“ v systému {system} neexistuje.',
  }),
  'code-without-system': warning('code-invalid', 'prefer', {
    en: 'The code "{code}" has no system, and so no meaning.',
    cs: 'Kód „{code}“ nemá uveden systém, a proto nemá význam.',
  }),
  'code-not-checked': information('not-supported', 'codeUnchecked', {
    en: 'Not checked: {code} cannot be looked up in {valueSet} offline.',
    cs: 'Nezkontrolováno: kód {code} nelze bez připojení vyhledat v {valueSet}.',
  }),
  'system-is-value-set': warning('code-invalid', 'choose', {
    en: '{system} is a value set, not a code system.',
    cs: '{system} je sada hodnot, ne kódový systém.',
  }),
  'reference-not-found': error('not-found', 'missingTarget', {
    en: 'The reference {reference} leads to nothing here.',
    cs: 'Odkaz {reference} zde nikam nevede.',
  }),
  'reference-outside': warning('not-found', 'missingTarget', {
    en: 'The reference {reference} leads to nothing in this Bundle.',
    cs: 'Cíl odkazu {reference} v tomto svazku (Bundle) není.',
  }),
  'reference-ambiguous': error('multiple-matches', 'otherTarget', {
    en: 'The reference {reference} matches more than one resource.',
    cs: 'Odkazu {reference} odpovídá více zdrojů.',
  }),
  'reference-format': error('value', 'otherTarget', {
    en: '"{reference}" is neither an absolute URL nor Type/id.',
    cs: '„{reference}“ není absolutní URL ani Typ/id.',
  }),
  'reference-type': error('structure', 'otherTarget', {
    en: 'The reference leads to a {type}, but must lead to {allowed}.',
    cs: 'Odkaz vede na {type}, ale musí vést na {allowed}.',
  }),
  'reference-aggregation': error('structure', 'otherTarget', {
    en: 'The target of {reference} must be {allowed}.',
    cs: 'Cíl odkazu {reference} musí být uložen jako {allowed}.',
  }),
  'reference-versioning': error('structure', 'otherTarget', {
    en: 'The reference {reference} must be version-{versioning}.',
    cs: 'Odkaz {reference} nesplňuje pravidlo pro verze „{versioning}“.',
  }),
  'contained-unused': error('invariant', 'unused', {
    en: 'Nothing refers to the contained resource "{id}" (dom-3).',
    cs: 'Na vložený zdroj „{id}“ nic neodkazuje (dom-3).',
  }),
  'extension-unknown': error('extension', 'remove', {
    en: 'The extension {url} is not defined in any loaded package.',
    cs: 'Rozšíření {url} není definováno v žádném načteném balíčku.',
  }),
  'extension-not-checked': warning('extension', 'unchecked', {
    en: 'Not checked: the extension {url} is not loaded.',
    cs: 'Nezkontrolováno: rozšíření {url} není načteno.',
  }),
  'extension-versioned': error('extension', 'damaged', {
    en: "An extension's url has no version: {url}.",
    cs: 'Adresa rozšíření nesmí obsahovat verzi: {url}.',
  }),
  'extension-part': error('extension', 'remove', {
    en: 'The extension {whole} has no part "{url}".',
    cs: 'Rozšíření {whole} nemá část „{url}“.',
  }),
  'extension-modifier': error('extension', 'damaged', {
    en: '{url} belongs under "{expected}".',
    cs: 'Rozšíření {url} patří do prvku „{expected}“.',
  }),
  'extension-context': error('extension', 'remove', {
    en: 'The extension {url} is not allowed here, only for: {allowed}.',
    cs: 'Rozšíření {url} zde není povoleno, platí jen pro: {allowed}.',
  }),
  'full-url-mismatch': error('value', 'damaged', {
    en: 'The fullUrl {value} is a server address, so it must end in {expected}.',
    cs: 'fullUrl {value} je adresa na serveru, a proto musí končit na {expected}.',
  }),
  'full-url-repeated': error('duplicate', 'repeated', {
    en: 'An earlier entry has the same fullUrl and version: {value} (bdl-7).',
    cs: 'Stejné fullUrl a verzi má už dřívější položka: {value} (bdl-7).',
  }),
  'entry-unlinked': error('business-rule', 'unused', {
    en: 'No chain of references joins this {type} to the first entry.',
    cs: 'Tento zdroj {type} není odkazy spojen s první položkou.',
  }),
  'bundle-link': error('business-rule', 'damaged', {
    en: 'The link "{relation}" is repeated, or not for this type of Bundle.',
    cs: 'Odkaz „{relation}“ se opakuje nebo do tohoto typu svazku nepatří.',
  }),
};
