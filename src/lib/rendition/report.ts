import { allAt, rootOf } from '../draft/place.ts';
import type { Place } from '../draft/place.ts';
import { blocksOf } from '../model/blocks.ts';
import type { Step } from '../model/blocks.ts';
import { isValue } from '../model/draft.ts';
import type { Draft } from '../model/draft.ts';
import type { FormModel, Path } from '../model/form.ts';
import { joinPath } from '../model/path.ts';
import { say } from '../model/text.ts';
import { blockParts } from './blocks.ts';
import { factAt } from './facts/draft-facts.ts';
import { textOf } from './facts/fact.ts';
import { marksOf, patientLine } from './heading.ts';
import { leftovers } from './leftovers.ts';
import { WORDS } from './messages.ts';
import { packed, section } from './parts.ts';
import type { Columns, Part, Report } from './parts.ts';
import { printerOn } from './printer.ts';
import { viewOf } from './views.ts';
import { newSheet } from './words/sheet.ts';

function pathsIn(node: unknown, base: Path): Path[] {
  if (Array.isArray(node)) return node.flatMap((each) => pathsIn(each, base));
  if (!isValue(node)) return [];
  const path = typeof node.path === 'string' ? joinPath(base, node.path) : base;
  return [path, ...Object.values(node).flatMap((each) => pathsIn(each, path))];
}

/** The ids of the resources that the steps reach into. Each is printed there, and named elsewhere. */
function placedResources(steps: Step[], root: Place): Set<string> {
  const ids = new Set<string>();
  const note = (place: Place | undefined): void => {
    if (!place) return;
    const fact = factAt(place);
    const resource = place.field ? fact?.target?.() : fact;
    if (resource) ids.add(resource.id);
    if (place.field?.name === 'section')
      ['entry', 'section'].forEach((name) => noteParts(fact, name));
    note(place.field ? place.parent : place.via);
  };
  const noteParts = (fact: ReturnType<typeof factAt>, name: string): void => {
    for (const part of fact?.parts().filter((each) => each.name === name) ?? []) {
      const id = part.target?.()?.id;
      if (id) ids.add(id);
    }
  };
  for (const path of new Set(pathsIn(steps, ''))) allAt(root, path).forEach(note);
  return ids;
}

/** Neighbouring steps that each take a share of the width stand side by side. */
function inRows(printed: { step: Step; parts: Part[] }[]): Part[] {
  const result: Part[] = [];
  let row: Columns | undefined;
  for (const { step, parts } of printed) {
    const share = step.print?.share ?? 12;
    const used = row?.columns.reduce((sum, column) => sum + column.share, 0) ?? 12;
    if (step.print?.below && row) row.columns.at(-1)!.parts.push(...parts);
    else if (row && used + share <= 12) row.columns.push({ share, parts });
    else result.push((row = { type: 'columns', columns: [{ share, parts }] }));
  }
  return result.flatMap((part) => {
    const columns = (part as Columns).columns.filter((column) => column.parts.length > 0);
    return columns.length > 1 ? [{ type: 'columns', columns }] : (columns[0]?.parts ?? []);
  });
}

/** The whole draft for people: the form's steps in order, then anything that they left out. */
export function reportOf(model: FormModel, draft: Draft, options: { now?: string } = {}): Report {
  const { language } = draft;
  const root = rootOf(model, draft);
  const composition = factAt(root);
  const placed = placedResources(model.steps, root);
  const sheet = newSheet(language, { standsApart: (resource) => placed.has(resource.id) });

  const steps = model.steps.toSorted((a, b) => (a.print?.order ?? 0) - (b.print?.order ?? 0));
  const printed = steps.map((step) => {
    const title = say(step.label, language);
    const parts = step.blocks.flatMap((block) => blockParts(block, root, title, sheet));
    const labels = step.print?.signatures?.map((label) => say(label, language));
    if (labels) parts.push({ type: 'signatures', labels });
    return { step, parts: section(title, parts, step.print?.box) as Part[] };
  });
  const further = composition ? leftovers(composition, sheet) : [];
  const appendices = blocksOf(steps).flatMap(
    (block) => viewOf(block)?.appendix?.(block, root, printerOn(newSheet(language))) ?? [],
  );
  return {
    title: say(model.title, language),
    language,
    patient: patientLine(composition, language),
    marks: marksOf(
      { test: draft.test, draft: !draft.finalised, corrected: draft.replaces },
      language,
    ),
    date: draft.finalised ?? textOf(composition, 'date') ?? options.now,
    parts: packed([
      ...inRows(printed),
      ...section(say(WORDS.furtherDetails, language), further),
      ...appendices,
    ]),
  };
}
