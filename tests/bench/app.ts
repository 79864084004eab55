import { openDraft } from '../support/editor.ts';
import { reportWith } from './inputs.ts';
import { library, ms, percentile, times, withPage } from './measure.ts';
import type { Row } from './measure.ts';

export function keystrokes(): Promise<Row[]> {
  return withPage(async (page) => {
    const draft = await reportWith(await (await library()).openObligo(), 300);
    await openDraft(page, draft);
    await page
      .getByRole('navigation', { name: 'Steps' })
      .getByRole('button', { name: /^Findings/ })
      .click();
    // Found beforehand, since looking for an element is itself work on the page's main thread.
    const [cell, empty, text, finish] = await Promise.all(
      [
        page.getByRole('textbox', { name: /^Pulse/ }).first(),
        page.getByRole('textbox', { name: /^Temperature/ }).last(),
        page.locator('main textarea').first(),
        page.getByRole('banner').getByRole('button', { name: /^Finish/ }),
      ].map((locator) => locator.elementHandle()),
    );
    await empty.fill('');
    await page.waitForTimeout(5000);

    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    const spent = async () => {
      const { metrics } = await devtools.send('Performance.getMetrics');
      const parts = metrics.filter(({ name }) =>
        /^(Script|Layout|RecalcStyle)Duration$/.test(name),
      );
      return parts.reduce((sum, { value }) => sum + value * 1000, 0);
    };
    await page.evaluate(`window.tasks = []; new PerformanceObserver((list) => {
      tasks.push(...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' })`);
    const longest = (): Promise<number> => page.evaluate('Math.max(0, ...tasks.splice(0))');

    async function type(field, keys: string[]) {
      const costs = [];
      await field.focus();
      await page.keyboard.press('End');
      for (const key of keys) {
        // What the key sets off in the next 100 ms counts too: saving, and the checks' results.
        const before = await spent();
        await page.keyboard.press(key);
        await page.waitForTimeout(100);
        costs.push((await spent()) - before);
      }
      await page.waitForTimeout(4000);
      return costs;
    }
    const editing = [
      ...(await type(cell, Array(15).fill(['Backspace', '5', 'Backspace', '7']).flat())),
      ...(await type(text, [...'Pain eased after oxygen and rest, no new signs on the way in'])),
    ];
    const whileTyping = await longest();
    const creating = await type(empty, Array(10).fill(['3', 'Backspace']).flat());
    await finish.click();
    const pdf = await page.locator('dialog button', { hasText: 'Download PDF' }).elementHandle();
    await page.waitForTimeout(300);
    await longest();
    await Promise.all([page.waitForEvent('download'), pdf.click()]);
    const task = Math.max(whileTyping, await longest());

    const keyRow = (work, costs) => {
      const cost = percentile(costs, 0.95);
      return { work, obligo: `${ms(cost)} at p95`, target: 'under 8 ms', met: cost < 8 };
    };
    return [
      keyRow('A keystroke among 300 entries', editing),
      keyRow('A keystroke that creates or removes an entry there', creating),
      {
        work: 'Longest task from saving, validation or PDF there',
        obligo: task ? ms(task) : 'none over 50 ms',
        target: '50 ms',
        met: task <= 50,
      },
    ];
  });
}

/** Copies the one stored draft until there are this many documents, half of them delivered. */
const multiply = (count: number) => `(async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const db = await done(indexedDB.open('obligo'));
  const tx = db.transaction(['entries', 'bodies'], 'readwrite');
  const [entries, bodies] = [tx.objectStore('entries'), tx.objectStore('bodies')];
  const entry = await done(entries.index('recent').get(IDBKeyRange.bound(['draft'], ['draft', []])));
  const body = await done(bodies.get(entry.id));
  for (let number = await done(entries.count()); number < ${count}; number++) {
    const id = crypto.randomUUID();
    const finished = number % 2 && { state: 'finished', delivery: { state: 'delivered', attempts: 1 } };
    entries.put({ ...entry, id, updated: entry.updated - number * 60000, ...finished });
    bodies.put({ ...body, id });
  }
  await new Promise((resolve) => (tx.oncomplete = resolve));
  db.close();
})()`;

export function homePage(): Promise<Row[]> {
  return withPage(async (page) => {
    const { draft } = await (
      await (await library()).openObligo()
    ).example('cz-ems', { language: 'en' });
    await openDraft(page, draft);
    await page.locator('[data-saved=saved]').waitFor();
    await page.addInitScript(`window.listed = new Promise((resolve) => new MutationObserver(() => {
      if (document.querySelectorAll('a[href*="draft="]').length >= 20) resolve(performance.now());
    }).observe(document, { subtree: true, childList: true }))`);
    const taken = [];
    for (const count of [20, 2000]) {
      await page.evaluate(multiply(count));
      const runs = [];
      for (let run = 0; run < 11; run++) {
        await page.goto('/');
        runs.push(await page.evaluate('listed'));
      }
      taken.push(percentile(runs));
    }
    const [few, many] = taken;
    const obligo = `${ms(few)} to ${ms(many)} (${times(many / few)})`;
    return [
      {
        work: 'Home page, 20 to 2,000 documents',
        obligo,
        target: 'at most 2×',
        met: many / few <= 2,
      },
    ];
  });
}
