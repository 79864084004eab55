// Loads 70,000 medicines in Chromium and searches them in the discharge form.
// After `npm run build`: npx tsx tests/bench/code-lists.ts
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { largeSuklZip } from '../support/code-lists.ts';

const COUNT = 70_000;
const QUERIES = [
  'p',
  'pa',
  'par',
  'paral',
  'paralen 500',
  'ze',
  'zezol forte 2,5',
  'pokusnan',
  'b01aa',
  '0054321',
  'tbl nob 30',
  'nothing',
];

const server = spawn(process.execPath, ['dist/node/cli.js', 'serve', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const baseURL = /http:\S+/.exec(String(await once(server.stdout, 'data')))![0];
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
});
try {
  const page = await browser.newPage({ baseURL, locale: 'en-GB', serviceWorkers: 'block' });
  page.setDefaultTimeout(300_000);
  // Times each search from the page's question to the worker's answer, and notes the page's long tasks.
  await page.addInitScript(`
    window.searches = [];
    window.longest = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
    }).observe({ type: 'longtask' });
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      const start = performance.now();
      const answered = (event) => searches.push(event.timeStamp - start);
      if (message.scope) this.addEventListener('message', answered, { once: true });
      post.call(this, message, ...rest);
    };`);

  const buffer = Buffer.from(largeSuklZip(COUNT));
  await page.goto('/settings');
  await page
    .getByLabel('Load a file')
    .setInputFiles({ name: 'dlp.zip', mimeType: 'application/zip', buffer });
  const start = performance.now();
  await page.evaluate('longest = 0');
  await page.getByText('Loaded: Medicines').waitFor();
  console.log(`Import of ${COUNT} medicines: ${Math.round(performance.now() - start)} ms`);
  const longest = (await page.evaluate('longest')) as number;
  console.log(`Longest main-thread task during it: ${longest ? longest : 'under 50'} ms`);

  await page.goto('/edit?document=cz-hdr-medication');
  await page
    .getByRole('navigation', { name: 'Steps' })
    .getByRole('button', { name: /Discharge med/ })
    .click();
  const input = await page
    .getByRole('combobox', { name: /Medicine/ })
    .last()
    .elementHandle();
  await input!.focus();
  await page.waitForFunction('searches.length > 0');
  console.log(
    `First search, which reads and indexes the list: ${Math.round((await page.evaluate('searches[0]')) as number)} ms`,
  );

  const times: number[] = [];
  for (const query of [...QUERIES, ...QUERIES, ...QUERIES]) {
    await page.waitForTimeout(700);
    await page.evaluate('searches.length = 0');
    await input!.fill(query);
    await page.waitForFunction('searches.length > 0');
    times.push((await page.evaluate('searches[0]')) as number);
  }
  times.sort((a, b) => a - b);
  const at = (share: number) => times[Math.ceil(share * times.length) - 1].toFixed(1);
  console.log(`Search: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, slowest ${at(1)} ms`);
} finally {
  await browser.close();
  server.kill();
}
