import { readCoded, writeCoded } from '../../coded.ts';
import { hasContent } from '../../content.ts';
import { dosageEntries, dosageFields, writeDosage } from '../../dosage.ts';
import { append } from '../../edit.ts';
import { allAt, childOf, find } from '../../place.ts';
import type { FieldPlace } from '../../place.ts';
import { plainOf, valueFrom } from '../../plain.ts';
import { writeChange } from './change.ts';
import type { Change } from './change.ts';
import { dosageField, writeRoute } from './drug.ts';
import type { Drug } from './drug.ts';
import { writeProduct } from './product.ts';

/** Copies the entries as they are, where the list has room for all their parts. */
function copyDosage(entries: FieldPlace[], target: FieldPlace, sideBySide: boolean): boolean {
  const { model, field } = target;
  const values = entries.map((entry) =>
    valueFrom(model, model.shapes[field.shape ?? ''], plainOf(entry)),
  );
  const fits = dosageFields(target).length === 1 && values.length <= field.max;
  if (!fits || values.includes(undefined)) return false;
  for (const value of values) {
    // Some guides count entries that run side by side, which elsewhere means one after another.
    if (sideBySide && value?.sequence !== undefined) value.sequence = 1;
    append(childOf(target.parent, field), value);
  }
  return true;
}

/**
 * Adds a line with another's medicine, dosage and reason. The other may be in another draft.
 * `describe` words a dosage that can't be copied as it is, so that none of it is lost.
 */
export function takeOver(
  drug: Drug,
  list: FieldPlace,
  change: Change | undefined,
  describe: (dosage: FieldPlace) => string,
): FieldPlace {
  const record = append(list);
  writeProduct(record, drug.product);
  const [from, to] = [dosageField(drug.record), dosageField(record)];
  const entries = from ? dosageEntries(from).filter(hasContent) : [];
  // What was given at one moment is no instruction for the future.
  const isRegimen = drug.type !== 'MedicationAdministration';
  if (to && (!isRegimen || !copyDosage(entries, to, !!drug.dosage.regimen))) {
    if (isRegimen) writeDosage(to, entries.map(describe).join('; '));
    writeRoute(record, drug.route);
  }
  const reasons = find(record, 'reasonCode');
  for (const reason of reasons ? allAt(drug.record, 'reasonCode').filter(hasContent) : []) {
    writeCoded(append(reasons as FieldPlace), readCoded(reason));
  }
  if (change) writeChange(record, change, '');
  return record;
}
