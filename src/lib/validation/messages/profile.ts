import { error, information, warning } from './rule.ts';

/** The rules that element definitions state. */
export const PROFILE_RULES = {
  required: error('required', 'fill', {
    en: '"{name}" is required.',
    cs: 'Prvek „{name}“ je povinný.',
  }),
  'too-few': error('required', 'more', {
    en: '"{name}" needs at least {min} items, but has {count}.',
    cs: 'Prvek „{name}“ má mít počet položek nejméně {min}, ale má {count}.',
  }),
  'too-many': error('structure', 'fewer', {
    en: '"{name}" allows at most {max}, but has {count}.',
    cs: 'Prvek „{name}“ smí mít počet položek nejvýše {max}, ale má {count}.',
  }),
  'not-allowed': error('structure', 'remove', {
    en: 'The profile does not allow "{name}".',
    cs: 'Profil prvek „{name}“ nepovoluje.',
  }),
  type: error('structure', 'kind', {
    en: 'The type {type} is not allowed here; it must be {allowed}.',
    cs: 'Typ {type} zde není povolen; musí to být {allowed}.',
  }),
  'value-required': error('required', 'fill', {
    en: 'A value is required; this extension cannot stand in for it.',
    cs: 'Hodnota je povinná; toto rozšíření ji nemůže nahradit.',
  }),
  fixed: error('value', 'prescribed', {
    en: 'The value must be exactly {expected}.',
    cs: 'Hodnota musí být přesně {expected}.',
  }),
  'fixed-extra': error('value', 'remove', {
    en: 'The fixed value does not have this element.',
    cs: 'Pevná hodnota tento prvek neobsahuje.',
  }),
  pattern: error('value', 'prescribed', {
    en: 'The value must match {expected}.',
    cs: 'Hodnota musí odpovídat vzoru {expected}.',
  }),
  'too-long': error('too-long', 'shorter', {
    en: 'The value is longer than {max} characters.',
    cs: 'Hodnota přesahuje povolený počet znaků ({max}).',
  }),
  'too-short': error('value', 'longer', {
    en: 'The value is shorter than {min} characters.',
    cs: 'Hodnota nemá požadovaný počet znaků ({min}).',
  }),
  'below-minimum': error('value', 'atLeast', {
    en: '{value} is below the minimum of {min}.',
    cs: 'Hodnota {value} je pod minimem {min}.',
  }),
  'above-maximum': error('value', 'atMost', {
    en: '{value} is above the maximum of {max}.',
    cs: 'Hodnota {value} je nad maximem {max}.',
  }),
  'decimal-places': error('value', 'places', {
    en: 'The value has more than {max} decimal places.',
    cs: 'Hodnota přesahuje povolený počet desetinných míst ({max}).',
  }),
  regex: error('value', 'format', {
    en: '"{value}" does not match {regex}.',
    cs: '„{value}“ neodpovídá výrazu {regex}.',
  }),
  'too-large': error('too-long', 'smallerFile', {
    en: 'The data is larger than {max} bytes.',
    cs: 'Data jsou větší než {max} B.',
  }),
  'content-type': error('value', 'fileKind', {
    en: 'The content type {type} is not one of {allowed}.',
    cs: 'Typ obsahu {type} není mezi povolenými: {allowed}.',
  }),
  'limit-not-checked': warning('not-supported', 'unchecked', {
    en: 'A limit could not be checked: {reason}.',
    cs: 'Omezení se nepodařilo zkontrolovat: {reason}.',
  }),
  'narrative-source': error('business-rule', 'text', {
    en: 'All narrative text must be marked as boilerplate, generated or original.',
    cs: 'Veškerý text musí být označen jako boilerplate, generated nebo original.',
  }),
  'narrative-language': error('business-rule', 'text', {
    en: 'The narrative\'s language sections ({present}) do not meet the rule "{control}".',
    cs: 'Jazykové oddíly textu ({present}) nesplňují pravidlo „{control}“.',
  }),
  'slice-required': error('required', 'fill', {
    en: '"{name}" needs at least {min} of the kind "{slice}", but has {count}.',
    cs: 'Prvek „{name}“ má mít počet položek druhu „{slice}“ nejméně {min}, ale má {count}.',
  }),
  'slice-closed': error('structure', 'kind', {
    en: 'The item is none of the kinds allowed here: {slices}.',
    cs: 'Položka není žádného z povolených druhů: {slices}.',
  }),
  'slice-ambiguous': error('structure', 'kind', {
    en: 'The item is of two kinds at once: "{first}" and "{second}".',
    cs: 'Položka odpovídá dvěma druhům zároveň: „{first}“ a „{second}“.',
  }),
  'slice-order': error('structure', 'order', {
    en: 'The item is out of the order that the profile sets.',
    cs: 'Položka není v pořadí, které určuje profil.',
  }),
  'slice-not-checked': information('not-supported', 'unchecked', {
    en: 'Whether the item is of the kind "{slice}" cannot be checked offline.',
    cs: 'Zda je položka druhu „{slice}“, nelze bez připojení ověřit.',
  }),
  invariant: error('invariant', 'rule', {
    en: 'Rule {key} is not met: {human}',
    cs: 'Není splněno pravidlo {key}: {human}',
  }),
  'invariant-not-checked': warning('not-supported', 'unchecked', {
    en: 'Rule {key} could not be evaluated: {reason}.',
    cs: 'Pravidlo {key} se nepodařilo vyhodnotit: {reason}.',
  }),
  'profile-unknown': error('not-found', 'unchecked', {
    en: 'The profile {profile} is not loaded.',
    cs: 'Profil {profile} není načten.',
  }),
  'profile-not-checked': warning('not-found', 'unchecked', {
    en: 'Not checked against {profile}, which is not loaded.',
    cs: 'Nezkontrolováno podle profilu {profile}, který není načten.',
  }),
};
