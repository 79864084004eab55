import { isObject, objectsIn } from '../../fhir/json.ts';
import type { JsonObject } from '../../fhir/json.ts';
import { say } from '../../model/text.ts';
import type { Language } from '../../model/text.ts';
import { entryTables } from '../entry-tables.ts';
import { sectionContent, sectionTitle } from '../sections.ts';
import { partNamed, partsNamed, textOf } from '../facts/fact.ts';
import type { Fact } from '../facts/fact.ts';
import { resourceFact } from '../facts/json-facts.ts';
import { marksOf, patientLine, subjectsOf } from '../heading.ts';
import { WORDS } from '../messages.ts';
import { pairs, section } from '../parts.ts';
import type { Part, Report } from '../parts.ts';
import { claim, isParty, newSheet } from '../words/sheet.ts';
import type { Sheet } from '../words/sheet.ts';
import { headline, pairsOf, readerOf, untold } from '../words/tell.ts';
import { attachmentsOf } from './attachments.ts';
import type { Attached } from './attachments.ts';
import { bundleFacts } from './bundle-facts.ts';
import { glossaryOf } from './glossary.ts';
import type { Vocabulary } from './glossary.ts';

/** Any document as a clinician reads it. Each `div` is the sender's own markup, and unsafe. */
export interface Reading {
  /** The title and marks, with the header as its parts. */
  head: Report;
  sections: ReadSection[];
  /** Records that no section lists, the people and places, and the document's own particulars. */
  further: Part[];
  /** The narratives of single records. */
  texts: { title: string; div: string; generated: boolean }[];
  attachments: Attached[];
}

export interface ReadSection {
  title: string;
  div?: string;
  entries: Part[];
  sections: ReadSection[];
}

/** These are told where they are first mentioned. Any other record gets a row of its own. */
const SUPPORTING = new Set(['Medication', 'Substance', 'Device', 'Specimen', 'BodyStructure']);

function readSection(fact: Fact, sheet: Sheet): ReadSection {
  const text = partNamed(fact, 'text');
  if (text) claim(text, sheet);
  return {
    title: sectionTitle(fact, sheet),
    div: textOf(text, 'div') ?? text?.value?.toString(),
    entries: sectionContent(fact, sheet),
    sections: partsNamed(fact, 'section').map((inner) => readSection(inner, sheet)),
  };
}

function listedIn(owner: Fact | undefined): (string | undefined)[] {
  return partsNamed(owner, 'section').flatMap((each) => [
    ...partsNamed(each, 'entry').map((entry) => entry.target?.()?.id),
    ...listedIn(each),
  ]);
}

function box(fact: Fact | undefined, sheet: Sheet): Part[] {
  if (!fact || !claim(fact, sheet)) return [];
  const parts = untold(fact, sheet).filter(({ name }) => name !== 'section');
  parts.sort((a, b) => Number(b.name === 'name') - Number(a.name === 'name'));
  return section(fact.label, pairs(pairsOf(parts, sheet)), true);
}

function header(composition: Fact | undefined, sheet: Sheet): Part[] {
  if (!composition) return [];
  const [patient, encounter] = ['subject', 'encounter'].map((name) => {
    const reference = partNamed(composition, name);
    const target = reference?.target?.();
    if (target) claim(reference!, sheet);
    return box(target, sheet);
  });
  readerOf(composition, sheet).drop('title');
  const columns = [
    patient,
    box({ ...composition, label: say(WORDS.document, sheet.language) }, sheet),
  ]
    .filter((parts) => parts.length > 0)
    .map((parts) => ({ share: 6, parts }));
  return [{ type: 'columns', columns }, ...encounter];
}

function particulars(
  bundle: JsonObject,
  composition: Fact | undefined,
  fact: Fact,
  sheet: Sheet,
): Part[] {
  if (bundle.resourceType !== 'Bundle') return [];
  const number = textOf(
    partNamed(fact, 'identifier') ?? partNamed(composition, 'identifier'),
    'value',
  );
  const label = say(WORDS.documentNumber, sheet.language);
  const rest = fact.parts().filter(({ name }) => name === 'timestamp' || name === 'signature');
  return pairs([{ label, value: number?.replace(/^urn:\w+:/, '') ?? '' }, ...pairsOf(rest, sheet)]);
}

const isTestData = ({ meta }: JsonObject): boolean =>
  isObject(meta) &&
  [...objectsIn(meta.security), ...objectsIn(meta.tag)].some(({ code }) => code === 'HTEST');

/** Needs no profile and no valid document: what is not understood is still shown. */
export function readingOf(bundle: JsonObject, vocabulary: Vocabulary, language: Language): Reading {
  const glossary = glossaryOf(vocabulary, language);
  const resources = bundleFacts(bundle, glossary);
  const composition = resources.find(({ type }) => type === 'Composition');
  const listed = new Set(listedIn(composition));

  const sheet = newSheet(language, {
    standsApart: (resource) => !SUPPORTING.has(resource.type) || listed.has(resource.id),
    about: subjectsOf(composition),
  });
  const status = textOf(composition, 'status');
  const type = partNamed(composition, 'type');
  const test = [
    bundle,
    ...objectsIn(bundle.entry).flatMap(({ resource }) => objectsIn(resource)),
  ].some(isTestData);
  const head: Report = {
    title:
      textOf(composition, 'title') ||
      (type && headline(type, sheet)) ||
      say(WORDS.document, language),
    language,
    patient: composition ? patientLine(composition, language) : '',
    marks: marksOf(
      {
        test,
        draft: status === 'preliminary',
        corrected: status === 'amended',
        withdrawn: status === 'entered-in-error',
      },
      language,
    ),
    date: textOf(composition, 'date'),
    parts: header(composition, sheet),
  };
  const sections = partsNamed(composition, 'section').map((each) => readSection(each, sheet));

  const apart = { ...sheet, standsApart: () => true };
  const left = resources.filter(({ type }) => type !== 'Binary');
  const rows = (wanted: (resource: Fact) => boolean): Part[] =>
    entryTables(
      left.filter((each) => !sheet.shown.has(each.id) && wanted(each)),
      apart,
    );
  const own = resourceFact({ ...bundle, entry: undefined }, 'bundle', glossary);
  const further = [
    ...section(say(WORDS.otherRecords, language), [
      ...rows((each) => !isParty(each) && !SUPPORTING.has(each.type)),
      ...rows((each) => !isParty(each)),
    ]),
    ...section(say(WORDS.peopleAndPlaces, language), rows(isParty)),
    ...section(say(WORDS.particulars, language), particulars(bundle, composition, own, sheet)),
  ];
  const texts = resources.flatMap((resource) => {
    const text = partNamed(resource, 'text');
    const div = textOf(text, 'div');
    const generated = ['generated', 'empty'].includes(textOf(text, 'status') ?? '');
    return div ? [{ title: headline(resource, sheet) || resource.label, div, generated }] : [];
  });
  return { head, sections, further, texts, attachments: attachmentsOf(resources) };
}
