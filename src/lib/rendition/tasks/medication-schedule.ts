import { textAt } from '../../draft/content.ts';
import { dosageEntries } from '../../draft/dosage.ts';
import { allAt, find } from '../../draft/place.ts';
import { readCourse } from '../../draft/tasks/medication/course.ts';
import { dosageField } from '../../draft/tasks/medication/drug.ts';
import { COLUMNS } from '../../draft/tasks/medication/messages.ts';
import { doseText } from '../../typing/dosage/amount.ts';
import { DAY_TIMES } from '../../typing/dosage/regimen.ts';
import { describe } from '../describe.ts';
import { section } from '../parts.ts';
import type { Part, Span, Table, Words } from '../parts.ts';
import type { Printer } from '../printer.ts';
import { stacked } from './medication-line.ts';
import type { Line } from './medication-line.ts';
import { DAY_TIME_HEADS, MEDICATION } from './medication-messages.ts';

type Group = 'regular' | 'other' | 'asNeeded' | 'stopped';

/** Only a dosage that names its times of day gets the columns: "twice a day" does not say when. */
function groupOf({ drug: { current, dosage } }: Line): Group {
  if (!current) return 'stopped';
  if (dosage.regimen?.asNeeded) return 'asNeeded';
  return dosage.regimen?.slots ? 'regular' : 'other';
}

function entriesOf({ drug }: Line): ReturnType<typeof dosageEntries> {
  const field = dosageField(drug.record);
  return field ? dosageEntries(field) : [];
}

function nameCell({ drug, title, status, route }: Line): Span[] {
  const isNews = drug.change === 'new' || drug.change === 'changed';
  return stacked(
    { text: title, bold: true },
    { text: [isNews && status, route].filter(Boolean).join(' · ') },
  );
}

function purposeCell(line: Line, { language }: Printer): Span[] {
  const { record, reason, course } = line.drug;
  const field = dosageField(record);
  const courseNote = field && readCourse(field, language).source;
  const notes = entriesOf(line).flatMap((entry, index) => [
    textAt(find(entry, 'patientInstruction')) ?? '',
    ...allAt(entry, 'additionalInstruction')
      .filter(
        (note) => index > 0 || note.field !== courseNote?.field || note.index !== courseNote.index,
      )
      .map(describe),
  ]);
  const period = find(record, 'effectivePeriod');
  return stacked(
    { text: reason },
    { text: course || (period ? describe(period) : ''), bold: true },
    ...[...new Set(notes)].map((text) => ({ text, bold: true })),
  );
}

function directions(line: Line, printer: Printer): Words {
  const { text, regimen } = line.drug.dosage;
  const isCodedOtherwise = entriesOf(line).some((entry) => allAt(entry, 'doseAndRate').length > 0);
  const words = regimen
    ? line.meaning || text
    : isCodedOtherwise || !text
      ? entriesOf(line)
          .filter((entry) => isCodedOtherwise || allAt(entry, 'timing.repeat.frequency').length > 0)
          .map(describe)
          .join('\n')
      : text;
  return [{ text: words || printer.say(MEDICATION.noDosage), bold: true }];
}

function slotCells({ drug }: Line, { language }: Printer): Words[] {
  const { slots, unit } = drug.dosage.regimen ?? {};
  return DAY_TIMES.map((time) =>
    slots?.[time]
      ? [
          {
            text: doseText(slots[time], unit, language).replace(/\u00a0(?=\p{L})/u, ' '),
            bold: true,
          },
        ]
      : '–',
  );
}

function tableFor(group: Group, lines: Line[], printer: Printer): Table {
  const { say } = printer;
  const medicine = say(COLUMNS.medicine);
  if (group === 'stopped') {
    const rows = lines.map(({ title, drug, status }) => [
      [{ text: title, struck: true }],
      drug.changeReason || status,
    ]);
    const shaded = rows.map((_, index) => index);
    return { type: 'table', head: [medicine, say(MEDICATION.why)], rows, shaded, widths: [30, 70] };
  }
  const isRegular = group === 'regular';
  const middle = isRegular ? DAY_TIMES.map((time) => DAY_TIME_HEADS[time]) : [MEDICATION.how];
  return {
    type: 'table',
    head: [medicine, ...middle.map((text) => say(text)), say(MEDICATION.what)],
    rows: lines.map((line) => [
      nameCell(line),
      ...(isRegular ? slotCells(line, printer) : [directions(line, printer)]),
      purposeCell(line, printer),
    ]),
    centred: isRegular ? [1, 2, 3, 4] : [],
    widths: isRegular ? [30, 11, 11, 11, 11, 26] : [30, 44, 26],
  };
}

/** A prescription or a hand-over of a drug that the list already has must not read as a second dose. */
function withoutSupplies(lines: Line[]): Line[] {
  const isTaken = (line: Line): boolean => line.drug.type === 'MedicationStatement';
  const meaningOf = (line: Line): string =>
    JSON.stringify(line.drug.dosage.regimen ?? line.drug.dosage.text);
  const taken = new Map(
    lines.filter((line) => isTaken(line) && line.drug.current).map((line) => [line.title, line]),
  );
  return lines.filter((line) => {
    const twin = isTaken(line) || !line.drug.current ? undefined : taken.get(line.title);
    return !twin || (line.drug.dosage.text !== '' && meaningOf(line) !== meaningOf(twin));
  });
}

/** A sheet for the patient to keep: what to take and when, and what to stop. */
export function patientSchedule(all: Line[], printer: Printer): Part[] {
  const lines = withoutSupplies(all);
  const parts = (['regular', 'other', 'asNeeded', 'stopped'] as const).flatMap((group) => {
    const members = lines.filter((line) => groupOf(line) === group);
    return section(
      printer.say(MEDICATION[group]),
      members.length ? [tableFor(group, members, printer)] : [],
    );
  });
  if (parts.length === 0) return [];
  const legend: Part = { type: 'text', text: printer.say(MEDICATION.legend) };
  return [
    {
      type: 'section',
      title: printer.say(MEDICATION.schedule),
      parts: [...parts, legend],
      newPage: true,
    },
  ];
}
