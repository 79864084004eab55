import { hasContent } from '../../content.ts';
import { dosageEntries } from '../../dosage.ts';
import { addressOf, allAt } from '../../place.ts';
import type { FieldPlace } from '../../place.ts';
import { readCourse } from './course.ts';
import { dosageField } from './drug.ts';

/** What the patient is told beside the dose, such as "with food". The duration has a column. */
export function notesOf(record: FieldPlace): FieldPlace[] {
  const dosage = dosageField(record);
  if (!dosage) return [];
  const course = readCourse(dosage, record.draft.language).source;
  return dosageEntries(dosage)
    .flatMap((entry) => [
      ...allAt(entry, 'patientInstruction'),
      ...allAt(entry, 'additionalInstruction'),
    ])
    .filter((note) => hasContent(note) && (!course || addressOf(note) !== addressOf(course)));
}
