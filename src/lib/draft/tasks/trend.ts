import type { VitalColumn, VitalsBlock } from '../../model/blocks/vitals.ts';
import { resultOf } from './vitals.ts';
import type { VitalsRow } from './vitals.ts';

export interface TrendPoint {
  time: string;
  value: number;
  /** From 0 at the first row's time to 1 at the last one's. */
  x: number;
  /** From 0 at the bottom of the scale to 1 at its top. */
  y: number;
}

export interface Trend {
  column: VitalColumn;
  /** One for each measure that has readings. */
  lines: TrendPoint[][];
}

/** A scale spans at least this share of its values, so that a small change looks small. */
const LEAST_SPAN = 0.2;

/** A charted column that was measured more than once, on its own scale. */
export function trendOf(block: VitalsBlock, index: number, rows: VitalsRow[]): Trend | undefined {
  const column = block.columns[index];
  if (!column.trend) return undefined;
  const timed = rows.filter(({ time }) => time.value?.includes('T'));
  const instants = timed.map(({ time }) => Date.parse(time.value as string));
  const [start, length] = [instants[0], instants[instants.length - 1] - instants[0]];
  if (!(length > 0)) return undefined;
  const lines = column.measures.map((measure, part) =>
    timed.flatMap(({ time, cells }, row) => {
      const value = Number(resultOf(measure, cells[index][part]).value);
      const x = (instants[row] - start) / length;
      return Number.isNaN(value) ? [] : [{ time: time.value as string, value, x }];
    }),
  );
  if (!lines.some((line) => line.length > 1)) return undefined;
  const values = lines.flat().map(({ value }) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const span = Math.max(high - low, Math.abs(high) * LEAST_SPAN, 1);
  const scaled = (value: number) => 0.5 + (value - (low + high) / 2) / span;
  const drawn = lines.filter((line) => line.length > 0);
  return { column, lines: drawn.map((line) => line.map((p) => ({ ...p, y: scaled(p.value) }))) };
}
