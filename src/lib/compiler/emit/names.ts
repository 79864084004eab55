import type { FormModel } from '../../model/form.ts';

// What the emitted module declares or uses besides its shapes.
const RESERVED =
  'Draft CompleteDraft DraftResource Kept Need Primitive Unknown Unlisted Record Partial Error Object Array String Date';

/** A distinct identifier for each shape: `cz-patient-core` becomes `CzPatientCore`. */
export function typeNames(model: FormModel): Map<string, string> {
  const taken = new Set(RESERVED.split(' '));
  const names = new Map<string, string>();
  for (const id of Object.keys(model.shapes)) {
    const words = id.split(/[^A-Za-z\d]+/).filter(Boolean);
    const joined = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
    const base = /^[A-Z]/.test(joined) ? joined : `Shape${joined}`;
    let name = base;
    for (let number = 2; taken.has(name); number++) name = `${base}_${number}`;
    taken.add(name);
    names.set(id, name);
  }
  return names;
}
