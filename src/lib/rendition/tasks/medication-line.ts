import { codedLabel, readCoded } from '../../draft/coded.ts';
import { hasContent } from '../../draft/content.ts';
import { dosageEntries, SHARED_PARTS } from '../../draft/dosage.ts';
import { find, itemsOf, read } from '../../draft/place.ts';
import type { FieldPlace } from '../../draft/place.ts';
import { changeField } from '../../draft/tasks/medication/change.ts';
import { readCourse } from '../../draft/tasks/medication/course.ts';
import { dosageField, readDrug, statusLabel } from '../../draft/tasks/medication/drug.ts';
import type { Drug } from '../../draft/tasks/medication/drug.ts';
import { titleOf } from '../../draft/tasks/medication/strength.ts';
import { conceptLabel } from '../../terminology/concepts.ts';
import { meaningOf } from '../../typing/dosage/meaning.ts';
import type { Span } from '../parts.ts';
import type { Printer } from '../printer.ts';

/** A drug in words. */
export interface Line {
  drug: Drug;
  title: string;
  /** Its form and substances. */
  about: string;
  /** What the dosage means, unless its text says the same. */
  meaning: string;
  route: string;
  status: string;
}

const REGIMEN_PARTS = [
  ...['when', 'frequency', 'period', 'periodUnit'].map((part) => `timing.repeat.${part}`),
  'asNeededBoolean',
  'doseAndRate',
  'maxDosePerPeriod',
];

export function linesOf(list: FieldPlace, { language }: Printer): Line[] {
  return itemsOf(list)
    .filter(hasContent)
    .map((record) => {
      const drug = readDrug(record, language);
      const { form, substances } = drug.product;
      const meaning = drug.dosage.regimen ? meaningOf(drug.dosage.regimen, language) : '';
      return {
        drug,
        title: titleOf(drug.product),
        about: [...(form ? [form] : []), ...substances]
          .map((each) => conceptLabel(each, language))
          .join(', '),
        meaning: meaning === drug.dosage.text ? '' : meaning,
        route: codedLabel(drug.route, language),
        status: statusLabel(drug, language),
      };
    });
}

function dosageDone({ record, dosage }: Drug, printer: Printer): void {
  const field = dosageField(record);
  const entries = field ? dosageEntries(field) : [];
  const json = (entry: FieldPlace, path: string): string | undefined => {
    const place = find(entry, path);
    return JSON.stringify(place && read(place));
  };
  for (const entry of entries) {
    const repeated = SHARED_PARTS.filter(
      (path) => entry !== entries[0] && json(entry, path) === json(entries[0], path),
    );
    for (const path of [
      'text',
      'sequence',
      ...repeated,
      ...(dosage.regimen ? REGIMEN_PARTS : []),
    ]) {
      const place = find(entry, path);
      if (place) printer.done(...itemsOf(place));
    }
  }
  if (field && entries[0])
    printer.done(find(entries[0], 'route'), readCourse(field, printer.language).source);
}

/** Marks what the columns say as printed, and words all else that the record holds. */
export function remarksOn({ drug }: Line, printer: Printer): string {
  const { record } = drug;
  dosageDone(drug, printer);
  const worded = ['medicationCodeableConcept', 'status', 'reasonCode'].map((path) =>
    find(record, path),
  );
  const medicine = find(record, 'medicationReference');
  const code = medicine && find(medicine, 'code');
  const number = code && readCoded(code).concept?.code;
  printer.done(...worded, changeField(record), code, medicine && find(medicine, 'form'));
  const ofMedicine = number && medicine ? printer.rest(medicine) : '';
  printer.done(medicine);
  return [printer.rest(record), ofMedicine].filter(Boolean).join('; ');
}

/** Spans on lines of their own, without the empty ones. */
export function stacked(...spans: Span[]): Span[] {
  return spans
    .filter(({ text }) => text)
    .map((span, i) => (i ? { ...span, text: `\n${span.text}` } : span));
}
