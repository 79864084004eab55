import { error, warning } from './rule.ts';

/** The rules on an instance's shape and its primitive values. */
export const STRUCTURE_RULES = {
  syntax: error('structure', 'damaged', {
    en: 'The text of the resource is faulty.',
    cs: 'Text zdroje je chybný.',
  }),
  'resource-type': error('structure', 'damaged', {
    en: '"{type}" is not a FHIR R4 resource type.',
    cs: '„{type}“ není typ zdroje FHIR R4.',
  }),
  'type-not-loaded': warning('not-supported', 'unchecked', {
    en: 'Not checked: the definition of {type} is not loaded.',
    cs: 'Nezkontrolováno: definice typu {type} není načtena.',
  }),
  'too-deep': error('too-costly', 'damaged', {
    en: 'The content is nested deeper than {max} levels.',
    cs: 'Obsah má více než {max} úrovní vnoření.',
  }),
  'more-findings': warning('too-costly', 'unchecked', {
    en: 'Further findings are left out: {count}.',
    cs: 'Počet dalších, neuvedených nálezů: {count}.',
  }),
  'unknown-element': error('structure', 'remove', {
    en: '"{name}" is not an element here.',
    cs: 'Prvek „{name}“ sem nepatří.',
  }),
  'json-type': error('structure', 'format', {
    en: 'The value must be a {expected}.',
    cs: 'Hodnota musí být typu {expected}.',
  }),
  'json-null': error('structure', 'empty', {
    en: 'An element cannot be null; leave it out.',
    cs: 'Prvek nesmí být null; vynechte jej.',
  }),
  'json-array': error('structure', 'damaged', {
    en: '"{name}" can repeat, so it must be an array.',
    cs: 'Prvek „{name}“ se může opakovat, a proto musí být polem.',
  }),
  'json-single': error('structure', 'damaged', {
    en: '"{name}" takes one value, not a list.',
    cs: 'Prvek „{name}“ má mít jednu hodnotu, ne seznam.',
  }),
  'choice-repeated': error('structure', 'oneKind', {
    en: '"{name}[x]" is given in more than one type.',
    cs: 'Prvek „{name}[x]“ je uveden ve více typech.',
  }),
  empty: error('structure', 'empty', {
    en: 'An element must have a value or children (ele-1).',
    cs: 'Prvek musí mít hodnotu nebo vnořené prvky (ele-1).',
  }),
  'empty-list': error('structure', 'empty', {
    en: 'The list "{name}" is empty; leave it out.',
    cs: 'Seznam „{name}“ je prázdný; vynechte jej.',
  }),
  'duplicate-id': error('duplicate', 'repeated', {
    en: 'The id "{id}" is used more than once.',
    cs: 'Id „{id}“ je použito vícekrát.',
  }),
  'duplicate-label': error('duplicate', 'repeated', {
    en: 'The security label {code} is repeated.',
    cs: 'Bezpečnostní štítek {code} se opakuje.',
  }),
  'format-number': error('value', 'wholeNumber', {
    en: '{value} is not a valid {type}.',
    cs: '{value} není platná hodnota typu {type}.',
  }),
  'format-date': error('value', 'date', {
    en: '"{value}" is not a real {type} in FHIR\'s format.',
    cs: '„{value}“ není existující {type} ve formátu FHIR.',
  }),
  'time-zone': error('value', 'date', {
    en: '"{value}" has a time, so it needs a time zone.',
    cs: '„{value}“ obsahuje čas, a proto musí mít časové pásmo.',
  }),
  'format-code': error('value', 'format', {
    en: 'The code "{value}" has white space other than single inner spaces.',
    cs: 'Kód „{value}“ smí obsahovat jen jednotlivé mezery uvnitř.',
  }),
  'format-id': error('value', 'format', {
    en: '"{value}" is not an id: up to 64 letters, digits, hyphens and full stops.',
    cs: '„{value}“ není id: nejvýše 64 písmen bez diakritiky, číslic, pomlček a teček.',
  }),
  'format-uri': error('value', 'format', {
    en: '"{value}" is not a valid URI.',
    cs: '„{value}“ není platné URI.',
  }),
  'format-uuid': error('value', 'format', {
    en: '"{value}" is not "urn:uuid:" and a UUID in lower case.',
    cs: '„{value}“ není „urn:uuid:“ a UUID psané malými písmeny.',
  }),
  'format-oid': error('value', 'format', {
    en: '"{value}" is not "urn:oid:" and a valid OID.',
    cs: '„{value}“ není „urn:oid:“ a platné OID.',
  }),
  'format-base64': error('value', 'file', {
    en: 'The data is not valid base64.',
    cs: 'Data nejsou platný base64.',
  }),
  'uri-relative': error('value', 'format', {
    en: '"{value}" must be an absolute URI.',
    cs: '„{value}“ musí být absolutní URI.',
  }),
  blank: warning('value', 'empty', {
    en: 'The text is only white space.',
    cs: 'Text obsahuje jen bílé znaky.',
  }),
  'control-character': warning('value', 'control', {
    en: 'The text holds a control character, which XML cannot carry.',
    cs: 'Text obsahuje řídicí znak, který nelze zapsat do XML.',
  }),
  'attachment-size': error('value', 'file', {
    en: 'The stated size is {stated} bytes, but the data has {actual}.',
    cs: 'Uvedená velikost je {stated} B, ale data mají {actual} B.',
  }),
  'attachment-hash': error('value', 'file', {
    en: 'The hash is not the SHA-1 of the data.',
    cs: 'Otisk neodpovídá SHA-1 dat.',
  }),
  'narrative-malformed': error('structure', 'text', {
    en: 'The narrative is not well-formed XHTML. {reason}',
    cs: 'Text není správně utvořené XHTML. {reason}',
  }),
  'narrative-unsafe': error('security', 'text', {
    en: 'The narrative may not contain {names} (txt-1).',
    cs: 'Text nesmí obsahovat {names} (txt-1).',
  }),
  'narrative-structure': error('structure', 'text', {
    en: 'The narrative nests HTML wrongly: {names}.',
    cs: 'Text má chybně vnořené HTML: {names}.',
  }),
  'narrative-empty': error('required', 'fill', {
    en: 'The narrative has no text or image (txt-2).',
    cs: 'Text je prázdný a nemá ani obrázek (txt-2).',
  }),
  'narrative-link': error('value', 'text', {
    en: 'The link "{url}" is not valid, or does not lead to one place.',
    cs: 'Odkaz „{url}“ není platný nebo nevede na jedno místo.',
  }),
};
