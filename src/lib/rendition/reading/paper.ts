import { isObject, objectsIn } from '../../fhir/json.ts';
import type { Resource } from '../../fhir/json.ts';
import { languageOf, say } from '../../model/text.ts';
import type { Language } from '../../model/text.ts';
import type { ConvertOptions } from '../convert.ts';
import { WORDS } from '../messages.ts';
import { section } from '../parts.ts';
import type { Part, Report } from '../parts.ts';
import { narrativeParts } from '../xhtml.ts';
import type { Attached } from './attachments.ts';
import { ownReport } from './own-report.ts';
import { readingOf } from './reading.ts';
import type { Reading, ReadSection } from './reading.ts';

/** The language that a document says it is in, where Obligo speaks it. */
function statedLanguage(bundle: Resource): Language | undefined {
  const first = objectsIn(bundle.entry)[0]?.resource;
  return languageOf((isObject(first) && first.language) || bundle.language);
}

/** Narratives that were generated from a record's data are not repeated. */
function readingReport({ head, sections, further, texts }: Reading): Report {
  const printed = ({ title, div = '', entries, sections }: ReadSection): Part => {
    const narrative = narrativeParts(div);
    const data =
      narrative.length > 0 ? section(say(WORDS.codedData, head.language), entries) : entries;
    return { type: 'section', title, parts: [...narrative, ...data, ...sections.map(printed)] };
  };
  const written = texts
    .filter(({ generated }) => !generated)
    .flatMap(({ title, div }) => section(title, narrativeParts(div)));
  const records = section(say(WORDS.recordTexts, head.language), written);
  return { ...head, parts: [...head.parts, ...sections.map(printed), ...records, ...further] };
}

/** Any document as a report, with the files that a report cannot hold. */
export function paperOf(
  bundle: Resource,
  options: ConvertOptions,
): { report: Report; attachments: Attached[]; isWrapper: boolean } {
  const reading = readingOf(
    bundle,
    options.vocabulary(),
    options.language ?? statedLanguage(bundle) ?? options.fallbackLanguage ?? 'en',
  );
  const own = options.model && ownReport(options.model, bundle, reading);

  return {
    report: own ?? readingReport(reading),
    attachments: reading.attachments,
    isWrapper: reading.sections.length === 0,
  };
}
