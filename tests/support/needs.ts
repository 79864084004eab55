import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { describe, it } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const SHARED = resolve(ROOT, '../shared');
export const PACKAGES = join(SHARED, 'guides/packages');
export const EXAMPLES = join(SHARED, 'guides/examples');

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const CHROMIUM =
  process.env.CHROMIUM ??
  onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome');

const NEEDS = {
  shared: () => existsSync(PACKAGES) || 'the official guides are not in ../shared',
  chromium: () => !!CHROMIUM || 'Chromium is not on PATH or in $CHROMIUM',
  java: () =>
    (!!onPath('mvn') && spawnSync('java', ['-version']).status === 0) ||
    'Java and Maven are not on PATH',
  poppler: () => !!onPath('pdftotext') || 'pdftotext (Poppler) is not on PATH',
};

/** A suite that needs more than Node. Without it, it says why it is skipped; under CI it fails. */
export function describeWith(needs: (keyof typeof NEEDS)[], name: string, body: () => void) {
  const reason = needs.map((need) => NEEDS[need]()).find((answer) => answer !== true);
  if (!reason) return describe(name, body);
  describe(name, () => {
    it('has what it needs', (test) => {
      if (process.env.CI) throw new Error(`Cannot run: ${reason}`);
      process.stderr.write(`Skipped "${name}": ${reason}\n`);
      test.skip(reason);
    });
  });
}
