import type { Path } from './form.ts';

export interface PathStep {
  key: string;
  kind?: string;
}

export function parsePath(path: Path): PathStep[] {
  return [...path.replace(/^\//, '').matchAll(/([^.(]+)(?:\(([^)]+)\))?/g)].map(([, key, kind]) =>
    kind ? { key, kind } : { key },
  );
}

export function joinPath(base: Path, path: Path): Path {
  if (path.startsWith('/')) return path.slice(1);
  return base && path ? `${base}.${path}` : base || path;
}

/** A kind has variants (`medication@discharge`) where sections apply different obligations. */
export function isKind(actual: string | undefined, wanted: string): boolean {
  return actual === wanted || (actual?.startsWith(`${wanted}@`) ?? false);
}
