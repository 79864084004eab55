import { GCProfiler, getHeapStatistics } from 'node:v8';
import { reportWith } from './inputs.ts';
import { library, medians, ms, times } from './measure.ts';
import type { Row } from './measure.ts';

/** All that the work puts on the heap, whether it is collected meanwhile or not. */
async function allocatedBy(work: () => unknown) {
  const profiler = new GCProfiler();
  const before = getHeapStatistics().used_heap_size;
  profiler.start();
  await work();
  const after = getHeapStatistics().used_heap_size;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) =>
        beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return after - before + freed.reduce((a, b) => a + b, 0);
}

export async function growth(): Promise<Row[]> {
  const obligo = await (await library()).openObligo();
  const inputs = [];
  for (const entries of [100, 1000]) {
    const draft = await reportWith(obligo, entries);
    const { json, bundle, errors } = await obligo.assemble(draft);
    if (errors.length || bundle.entry.length !== entries)
      throw new Error(
        `The input is wrong: ${bundle.entry.length} entries, ${JSON.stringify(errors[0])}`,
      );
    inputs.push({ draft, json });
  }
  const works = {
    assemble: ({ draft }) => obligo.assemble(draft),
    import: ({ json }) => obligo.import(json),
    validate: ({ json }) => obligo.validate(json),
  };
  const rows: Row[] = [];
  for (const [name, work] of Object.entries(works)) {
    const [small, large] = inputs.map((input) => () => work(input));
    const [short, long] = await medians([small, large], 2, 7);
    const [less, more] = [await allocatedBy(small), await allocatedBy(large)];
    rows.push({
      work: `100 to 1,000 entries: ${name}`,
      obligo: `${ms(short)} to ${ms(long)} (${times(long / short)}), memory ${times(more / less)}`,
      target: 'at most 12×',
      met: long / short <= 12 && more / less <= 12,
    });
  }
  return rows;
}
