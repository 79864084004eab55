import type { BlockBase } from '../blocks.ts';
import type { Path } from '../form.ts';
import type { Text } from '../text.ts';
import type { Part } from './parts.ts';

/** Measurements as a grid: a column for each kind, and a row for each time. */
export interface VitalsBlock extends BlockBase {
  widget: 'vitals';
  columns: VitalColumn[];
}

/** A list of observations of one kind. */
export interface Measure {
  path: Path;
  time: Part;
  /** Its number. */
  value?: Part;
  /** Its result in words. */
  text?: Part;
  /** A boolean that follows the number: true above zero. */
  given?: Part;
  /** The parts of a score, each counted from 1. `value` is their sum. */
  scores?: (Part & { label: Text; max: number })[];
}

export interface VitalColumn {
  label: Text;
  /** What heads the column. */
  short: Text;
  unit?: string;
  /** One, or two for a systolic and a diastolic pressure that are typed together. */
  measures: [Measure] | [Measure, Measure];
  /** Results that go into the measure's `text`. A measure with no `value` offers only these. */
  words?: { value: string; label?: Text }[];
  /** Drawn in the trend chart. */
  trend?: true;
}
