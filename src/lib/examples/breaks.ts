import { asList, isObject, objectsIn } from '../fhir/json.ts';
import type { Json, JsonObject } from '../fhir/json.ts';
import type { Text } from '../model/text.ts';
import type { Random } from './random.ts';
import { partOf, put, withPart } from './sites.ts';
import type { Site } from './sites.ts';

export interface Surroundings {
  bundle: JsonObject;
  random: Random;
}

/** A kind of fault, and where and how it can be planted. */
export interface Break {
  /** The validator's rules that name this fault. */
  rules: RegExp;
  title: Text;
  /** What was done to the field `{label}`. */
  change: Text;
  fits(site: Site): boolean;
  /** Changes nothing but the site's holder. */
  plant(site: Site, surroundings: Surroundings): void;
}

const isGiven = ({ field }: Site): boolean => (field.fixed ?? field.pattern) !== undefined;
const isSlice = ({ field }: Site): boolean => field.key.includes(':');
const isOutsideSlices = (site: Site): boolean => !site.parents.slice(0, 1).some(isSlice);
const isLink = (site: Site): boolean => `${partOf(site, 'reference')}`.startsWith('urn:uuid:');
const isMoment = ({ field, value }: Site): boolean =>
  /^(date|dateTime|instant)$/.test(field.type) && `${value}`.length >= 10;

/** The part of a datatype without which FHIR's own invariant fails, if the other part is there. */
const NEEDED_PARTS: Record<string, [needed: string, by: string]> = {
  Quantity: ['system', 'code'],
  ContactPoint: ['system', 'value'],
  Attachment: ['contentType', 'data'],
};

function breakInvariant(site: Site): void {
  const { field, value } = site;
  if (field.type === 'Period') return withPart(site, { end: '2020-01-01T00:00:00+01:00' });
  if (field.id === 'Bundle.identifier') return withPart(site, { system: undefined });
  if (field.name !== 'section') return withPart(site, { [NEEDED_PARTS[field.type][0]]: undefined });
  const system = 'http://terminology.hl7.org/CodeSystem/list-empty-reason';
  put(site, { ...(value as JsonObject), emptyReason: { coding: [{ system, code: 'notasked' }] } });
}

export const BREAKS = {
  'missing-required': {
    rules: /^required$/,
    title: { en: 'A required element is missing', cs: 'Chybí povinný prvek' },
    change: { en: '“{label}” was removed.', cs: 'Údaj „{label}“ byl odstraněn.' },
    fits: (site) =>
      site.field.min === 1 &&
      !isSlice(site) &&
      site.name !== 'url' &&
      Object.keys(site.holder).length > 1 &&
      !(isGiven(site) && !isOutsideSlices(site)),
    plant: (site) => put(site, undefined),
  },
  'wrong-slice': {
    rules: /^slice-/,
    title: {
      en: 'An item no longer falls into its slice',
      cs: 'Položka nespadá do svého řezu (slice)',
    },
    change: {
      en: 'The system that identifies “{label}” was changed, so the required slice is empty.',
      cs: 'Systém, podle něhož se pozná „{label}“, byl změněn, takže povinný řez zůstal prázdný.',
    },
    fits: (site) =>
      isSlice(site) &&
      site.field.min > 0 &&
      ['system', 'coding', 'code'].some((name) => partOf(site, name)),
    plant(site, { random }) {
      const system = `urn:uuid:${random.uuid()}`;
      const moved = (concept: Json | undefined): JsonObject => ({
        ...(concept as JsonObject),
        coding: asList((concept as JsonObject).coding).map((coding) => ({
          ...(coding as JsonObject),
          system,
        })),
      });
      if (partOf(site, 'system')) withPart(site, { system });
      else if (partOf(site, 'coding')) put(site, moved(site.value));
      else withPart(site, { code: moved(partOf(site, 'code')) });
    },
  },
  'bad-code': {
    rules: /^(binding-required|code-unknown)$/,
    title: { en: 'A code is outside its list', cs: 'Kód není v číselníku' },
    change: {
      en: '“{label}” was given a code that its list does not have.',
      cs: 'Údaj „{label}“ dostal kód, který v číselníku není.',
    },
    fits: (site) =>
      site.field.type === 'code' &&
      site.field.binding?.strength === 'required' &&
      !isGiven(site) &&
      site.name !== 'contentType',
    plant: (site, { random }) => put(site, random.pick(['done', 'ok', 'normal-case', 'valid'])),
  },
  'broken-invariant': {
    rules: /^invariant$/,
    title: { en: 'An invariant is broken', cs: 'Je porušen invariant' },
    change: {
      en: 'The parts of “{label}” no longer agree with each other.',
      cs: 'Části údaje „{label}“ spolu přestaly souhlasit.',
    },
    fits: (site) =>
      partOf(
        site,
        site.field.type === 'Period'
          ? 'start'
          : site.name === 'section'
            ? 'entry'
            : (NEEDED_PARTS[site.field.type]?.[1] ?? ''),
      ) !== undefined || site.field.id === 'Bundle.identifier',
    plant: breakInvariant,
  },
  'dangling-reference': {
    rules: /^reference-not-found$/,
    title: { en: 'A reference leads nowhere', cs: 'Odkaz nikam nevede' },
    change: {
      en: '“{label}” points at an entry that the document does not hold.',
      cs: 'Údaj „{label}“ odkazuje na záznam, který v dokumentu není.',
    },
    fits: (site) => isLink(site) && site.location.startsWith('Bundle.entry[0].'),
    plant: (site, { random }) => withPart(site, { reference: `urn:uuid:${random.uuid()}` }),
  },
  'wrong-target': {
    rules: /^reference-type$/,
    title: {
      en: 'A reference leads to the wrong type of resource',
      cs: 'Odkaz vede na nesprávný typ zdroje',
    },
    change: {
      en: '“{label}” points at the Composition, which it may not.',
      cs: 'Údaj „{label}“ odkazuje na Composition, což nesmí.',
    },
    fits: (site) => isLink(site) && site.field.targetTypes?.includes('Composition') === false,
    plant: (site, { bundle }) => withPart(site, { reference: objectsIn(bundle.entry)[0].fullUrl }),
  },
  'wrong-fixed-value': {
    rules: /^(fixed|pattern)$/,
    title: {
      en: 'A value differs from the one that the profile fixes',
      cs: 'Hodnota se liší od pevně dané',
    },
    change: {
      en: 'The fixed value of “{label}” was replaced.',
      cs: 'Pevně daná hodnota údaje „{label}“ byla nahrazena.',
    },
    fits: (site) =>
      isGiven(site) &&
      !isSlice(site) &&
      (site.field.type === 'string' ||
        (site.field.type === 'CodeableConcept' && site.parents.length === 0)),
    plant: (site) => put(site, isObject(site.value) ? { text: 'Report' } : 'Other'),
  },
  'too-many': {
    rules: /^too-many$/,
    title: { en: 'An element is repeated too often', cs: 'Prvek se opakuje vícekrát, než smí' },
    change: {
      en: '“{label}” is there twice, but may be there only once.',
      cs: 'Údaj „{label}“ je uveden dvakrát, ale smí být jen jednou.',
    },
    fits: ({ field, index }) => field.max === 1 && index !== undefined,
    plant: (site) => put(site, [site.value, site.value]),
  },
  'bad-format': {
    rules: /^format-date$/,
    title: { en: 'A date is not a valid one', cs: 'Datum není platné' },
    change: {
      en: '“{label}” is written as people write it, not as FHIR does.',
      cs: 'Údaj „{label}“ je zapsán po lidsku, ne podle FHIR.',
    },
    fits: isMoment,
    plant: (site) => put(site, `${site.value}`.slice(0, 10).split('-').reverse().join('.')),
  },
  'missing-time-zone': {
    rules: /^time-zone$/,
    title: { en: 'A time has no zone', cs: 'Čas nemá časové pásmo' },
    change: {
      en: 'The offset from UTC was cut from “{label}”.',
      cs: 'Z údaje „{label}“ byl odstraněn posun vůči UTC.',
    },
    fits: (site) => isMoment(site) && `${site.value}`.length > 19,
    plant: (site) => put(site, `${site.value}`.slice(0, 19)),
  },
  'wrong-json-shape': {
    rules: /^json-/,
    title: {
      en: 'A list is written as a single value',
      cs: 'Seznam je zapsán jako jediná hodnota',
    },
    change: {
      en: '“{label}” lost the brackets of its array.',
      cs: 'Údaj „{label}“ přišel o závorky svého pole.',
    },
    fits: ({ holder, name, index }) => index === 0 && asList(holder[name]).length === 1,
    plant: ({ holder, name, value }) => void (holder[name] = value),
  },
  'unknown-element': {
    rules: /^unknown-element$/,
    title: { en: 'The name of an element is misspelt', cs: 'Název prvku obsahuje překlep' },
    change: {
      en: 'The name of “{label}” begins with a capital letter.',
      cs: 'Název prvku „{label}“ začíná velkým písmenem.',
    },
    fits: ({ field, index, holder }) =>
      field.min === 0 && index === undefined && Object.keys(holder).length > 1,
    plant(site) {
      site.holder[site.name[0].toUpperCase() + site.name.slice(1)] = site.value;
      put(site, undefined);
    },
  },
  'empty-value': {
    rules: /^empty$/,
    title: { en: 'An element is empty', cs: 'Prvek je prázdný' },
    change: {
      en: '“{label}” was made an empty string.',
      cs: 'Údaj „{label}“ byl nahrazen prázdným řetězcem.',
    },
    fits: (site) => site.field.type === 'string' && !isGiven(site) && site.name !== 'reference',
    plant: (site) => put(site, ''),
  },
  'unsafe-narrative': {
    rules: /^narrative-unsafe$/,
    title: { en: 'A narrative holds a script', cs: 'Narativ obsahuje skript' },
    change: {
      en: 'A script element was put into “{label}”.',
      cs: 'Do údaje „{label}“ byl vložen prvek script.',
    },
    fits: (site) => typeof partOf(site, 'div') === 'string',
    plant: (site) =>
      withPart(site, {
        div: `${partOf(site, 'div')}`.replace(/<\/div>$/, '<script>void 0</script></div>'),
      }),
  },
} satisfies Record<string, Break>;

export type BreakKind = keyof typeof BREAKS;
export const BREAK_KINDS = Object.keys(BREAKS) as BreakKind[];
