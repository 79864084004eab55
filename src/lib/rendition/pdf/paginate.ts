import type { Run, Shape, Stretch, Strip } from './strip.ts';

/** What one page shows, and how far to move it from its place on the strip. */
export interface Layer {
  runs: Run[];
  shapes: Shape[];
  shift: number;
}

const SLACK = 0.01;

/** The lowest place for a break at or above `limit`. What is very tall is divided after all. */
function breakBefore(limit: number, origin: number, keeps: Stretch[], height: number): number {
  const near = keeps.filter(
    ({ top, bottom }) => bottom - top < height / 3 && top > origin + height / 2 && top < limit,
  );
  let cut = limit;
  for (const { top, bottom } of near.sort((a, b) => b.top - a.top)) {
    if (top < cut && bottom > cut + SLACK) cut = top;
  }
  return cut;
}

/** Cuts the strip into pages. A line is never divided, and a table's heading is repeated. */
export function paginate(strip: Strip, height: number): Layer[][] {
  const runs = strip.runs.toSorted((a, b) => a.bottom - b.bottom);
  const pages: Layer[][] = [];
  let [origin, next] = [0, 0];
  do {
    const heads = strip.tables
      .filter(
        ({ top, bottom, head }) =>
          top <= origin + SLACK && origin < bottom - SLACK && head.bottom - head.top < height / 4,
      )
      .map(({ head }) => head);
    const inset = Math.max(0, ...heads.map(({ top, bottom }) => bottom - top));
    const forced = strip.breaks.filter((y) => y > origin + SLACK);
    const cut = Math.min(
      breakBefore(origin + height - inset, origin, strip.keeps, height),
      ...forced,
    );
    const first = next;
    while (next < runs.length && runs[next].bottom <= cut + SLACK) next++;

    const shapes = strip.shapes
      .filter(({ top, bottom }) => top < cut - SLACK && bottom > origin + SLACK)
      .map((shape) => ({
        ...shape,
        top: Math.max(shape.top, origin),
        bottom: Math.min(shape.bottom, cut),
      }));
    const repeated = heads.map((head) => ({
      runs: head.runs.map((run) => ({ ...run, tag: undefined })),
      shapes: head.shapes,
      shift: inset - head.bottom,
    }));
    if (next > first)
      pages.push([...repeated, { runs: runs.slice(first, next), shapes, shift: inset - origin }]);
    // Lines that the cut went through start the next page.
    origin = Math.min(cut, ...runs.slice(next, next + 200).map((run) => run.top));
  } while (next < runs.length);
  return pages;
}
