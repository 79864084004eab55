import type { Path } from '../form.ts';

/** A field inside a row. It is an object so that the compiler checks its path. */
export interface Part {
  path: Path;
}
