import type { Block, Step, StepPrint } from '../model/blocks.ts';
import type { Text } from '../model/text.ts';
import type { Columns, Part } from './parts.ts';

/** A titled area of the paper: a step, or a block that is printed apart from its step. */
export interface Panel {
  label: Text;
  blocks: Block[];
  print?: StepPrint;
}

/** In the order of printing. */
export function panelsOf(steps: Step[]): Panel[] {
  return steps
    .flatMap(({ label, blocks, print }): Panel[] => [
      { label, print, blocks: blocks.filter((block) => !block.print) },
      ...blocks
        .filter((block) => block.print)
        .map((block) => ({ label: block.label ?? label, print: block.print, blocks: [block] })),
    ])
    .sort((a, b) => (a.print?.order ?? 0) - (b.print?.order ?? 0));
}

/** Neighbouring panels that each take a share of the width stand side by side. */
export function inRows(printed: { print?: StepPrint; parts: Part[] }[]): Part[] {
  const rows: Columns['columns'][] = [];
  for (const { print: { share = 12, below } = {}, parts } of printed) {
    const row = rows.at(-1);
    if (row && below) row.at(-1)!.parts.push(...parts);
    else if (row && row.reduce((sum, column) => sum + column.share, share) <= 12)
      row.push({ share, parts });
    else rows.push([{ share, parts }]);
  }
  return rows.flatMap((row): Part[] => {
    const columns = row.filter((column) => column.parts.length > 0);
    return columns.length > 1 ? [{ type: 'columns', columns }] : (columns[0]?.parts ?? []);
  });
}
