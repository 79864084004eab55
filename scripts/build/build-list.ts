import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Lists the app's files for the service worker. SvelteKit's own list leaves out those of workers. */
export function buildList(): Plugin {
  return {
    name: 'obligo-build-list',
    writeBundle({ dir = '' }, bundle) {
      const names = Object.keys(bundle);
      if (!/[\\/]client$/.test(dir) || !names.includes('_app/version.json')) return;
      const { version } = JSON.parse(readFileSync(join(dir, '_app/version.json'), 'utf8'));
      const files = names
        .filter((name) => name.startsWith('_app/immutable/'))
        .map((name) => `/${name}`);
      writeFileSync(join(dir, 'build.json'), JSON.stringify({ version, files }));
    },
  };
}
