import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { obligo } from '../../support/cli.ts';
import { ready } from '../../support/workspaces.ts';

const folder = mkdtempSync(join(tmpdir(), 'obligo-convert-'));
const path = (name) => join(folder, name);
beforeAll(ready);
afterAll(() => rmSync(folder, { recursive: true }));

const SCAN = '%PDF-1.4 scan';
const letter = (more) =>
  JSON.stringify({
    resourceType: 'Bundle',
    type: 'document',
    entry: [
      { resource: { resourceType: 'Composition', language: 'cs', title: 'Dopis', ...more } },
      { resource: { resourceType: 'Binary', contentType: 'application/pdf', data: btoa(SCAN) } },
      { resource: { resourceType: 'Observation', valueQuantity: { value: 'DOSE' } } },
    ],
  }).replace('"DOSE"', '0.50');

/** What the command writes, and what it says on the side. */
async function convert(input, to, ...flags) {
  writeFileSync(path('in'), input);
  rmSync(path('out'), { force: true });
  const args = [path('in'), '--to', to, '--out', path('out'), ...flags];
  const { code: status, stderr: said } = await obligo('convert', ...args);
  return { status, said, output: status === 0 ? readFileSync(path('out'), 'utf8') : undefined };
}

it('goes to XML and back with every digit', async () => {
  const { output: json } = await convert((await convert(letter(), 'xml')).output, 'json');
  expect(JSON.parse(json)).toEqual(JSON.parse(letter()));
  expect(json).toContain('"value": 0.50');
});

it("labels a page in the document's language, or in the one asked for", async () => {
  expect((await convert(letter(), 'html')).output).toMatch(/lang="cs"[^]*0,50[^]*Přílohy/);
  expect((await convert(letter(), 'html', '--language', 'en')).output).toMatch(
    /0\.50[^]*Attachments/,
  );
});

it('gives the PDF of a document that only wraps one', async () => {
  expect((await convert(letter(), 'pdf')).output).toBe(SCAN);
});

it('says that a PDF leaves attachments out, and saves them on request', async () => {
  const input = letter({ section: [{ title: 'Nález' }] });
  expect((await convert(input, 'pdf')).said).toMatch(/--attachments/);
  expect((await convert(input, 'pdf', '--attachments', path('files'))).said).toBe('');
  expect(
    readdirSync(path('files')).map((name) => readFileSync(path(`files/${name}`), 'utf8')),
  ).toEqual([SCAN]);
});

it.each(['xml', 'fsh'])('refuses to drop an unknown element from %s', async (to) => {
  expect(await convert(letter({ colour: 'red' }), to)).toMatchObject({
    status: 2,
    said: expect.stringContaining('colour'),
  });
});
