import type { FormModel, Level } from '../../model/form.ts';
import { listObligations } from '../../model/obligations.ts';
import type { ObligationRow } from '../../model/obligations.ts';

export interface MatrixRow {
  /** The element's obligation at its lowest level, for the control that meets it. */
  first: ObligationRow;
  /** What the creator of each level must, should or may do. */
  codes: Partial<Record<Level, string[]>>;
}

export interface ProfileMatrix {
  profile: string;
  rows: MatrixRow[];
}

/** Element by level, for each profile that states creator obligations. */
export function matrixOf(model: FormModel): ProfileMatrix[] {
  const profiles = new Map<string, Map<string, MatrixRow>>();
  for (const obligation of listObligations(model)) {
    const { profile, element, filter, levels, codes } = obligation;
    const rows = profiles.get(profile) ?? new Map<string, MatrixRow>();
    const key = `${element} ${filter}`;
    const row = rows.get(key) ?? { first: obligation, codes: {} };
    for (const level of levels)
      row.codes[level] = [...new Set([...(row.codes[level] ?? []), ...codes])];
    profiles.set(profile, rows.set(key, row));
  }
  return [...profiles].map(([profile, rows]) => ({ profile, rows: [...rows.values()] }));
}
