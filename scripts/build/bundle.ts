import { build } from 'esbuild';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { readText, ROOT } from './files.ts';

/** What `obligo validate` loads. Node starts faster on one file than on a package's many. */
const INLINED = ['commander', 'fhirpath', 'lossless-json', 'saxes', 'semver'];

/** Bundles the command line and the library into dist/node, a chunk for each command. */
export async function bundle(): Promise<void> {
  const dependencies = Object.keys(JSON.parse(readText('package.json')).dependencies);
  await build({
    absWorkingDir: ROOT,
    entryPoints: { cli: 'src/cli/main.ts', index: 'src/lib/index.ts' },
    outdir: 'dist/node',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    external: dependencies.filter((name) => !INLINED.includes(name)),
    // The CommonJS among the inlined packages requires Node's own modules.
    banner: {
      js: "import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);",
    },
    logLevel: 'warning',
  });
  chmodSync(join(ROOT, 'dist/node/cli.js'), 0o755);
}
