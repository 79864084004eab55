import { codedLabel, readCoded, writeCoded } from '../../coded.ts';
import { primitiveOf, textAt } from '../../content.ts';
import { find } from '../../place.ts';
import type { FieldPlace } from '../../place.ts';
import { writePrimitive } from '../../primitive.ts';
import { afterLabel, labelled } from './labelled.ts';
import { CHANGES } from './messages.ts';

export type Change = keyof typeof CHANGES;

export const ALL_CHANGES = Object.keys(CHANGES) as Change[];

const NOT_GIVEN = [
  'stopped',
  'on-hold',
  'cancelled',
  'declined',
  'not-taken',
  'not-done',
  'entered-in-error',
];

/** Whether a record with this status tells the patient to go on taking the drug. */
export function isCurrent(type: string, status: string | undefined): boolean {
  // A completed hand-over starts a course, where any other completed record ends one.
  if (status === 'completed') return type === 'MedicationDispense';
  return !NOT_GIVEN.includes(status ?? '');
}

export function statusOf(record: FieldPlace): string | undefined {
  const status = find(record, 'status');
  return textAt(status) ?? primitiveOf(status?.field.default)?.toString();
}

export function changeField(record: FieldPlace): FieldPlace | undefined {
  return find(record, 'statusReason') ?? find(record, 'statusReasonCodeableConcept');
}

/** The status decides whether a drug is stopped. Words that disagree with it are only a reason. */
export function readChange(record: FieldPlace): { change?: Change; reason: string } {
  const field = changeField(record);
  const text = field ? codedLabel(readCoded(field), record.draft.language) : '';
  const isStopped = statusOf(record) === 'stopped';
  for (const change of ALL_CHANGES) {
    const reason = afterLabel(CHANGES[change], text);
    if (reason !== undefined && isStopped === (change === 'stopped')) return { change, reason };
  }
  return { change: isStopped ? 'stopped' : undefined, reason: text };
}

export function writeChange(record: FieldPlace, change: Change | undefined, reason: string): void {
  const status = find(record, 'status');
  const field = changeField(record);
  const before = readChange(record);
  if (status && change === 'stopped') writePrimitive(status, 'stopped');
  else if (status && before.change === 'stopped') writePrimitive(status, undefined);
  if (!field) return;
  const text = change ? labelled(CHANGES[change], reason, record.draft.language) : reason;
  const { concept } = reason === before.reason && reason ? readCoded(field) : {};
  writeCoded(field, { concept, text });
}
