// Makes a checkout ready to run: installs what is missing, then builds what is out of date.
// It runs before anything is installed, so it is plain JavaScript that needs only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');
const flags = process.argv.slice(2);

/** Standard output is left to whatever runs next, such as `npm pack --json`. */
function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
    ...options,
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function readJson(file) {
  return JSON.parse(readFileSync(join(ROOT, file), 'utf8'));
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(join(ROOT, manifest)) &&
      readJson(manifest).version === packages[`node_modules/${name}`]?.version
    );
  });
}

function install() {
  console.error('Installing dependencies');
  // npm hands its own settings down, and those of a global install or a dry run would spoil this one.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|omit|production|dry_run)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  run('npm', args, { env, shell: process.platform === 'win32' });
}

/** npm runs `prepare` to pack this project or install it from git, and also after a plain install. */
function isPlainInstall() {
  const here = `${resolve(process.env.INIT_CWD ?? ROOT)}${sep}`.startsWith(ROOT + sep);
  return here && !['pack', 'publish', 'link'].includes(process.env.npm_command);
}

if (flags.includes('--prepare') && isPlainInstall()) {
  const kit = 'node_modules/@sveltejs/kit/svelte-kit.js';
  if (existsSync(join(ROOT, kit))) run(process.execPath, [kit, 'sync']);
} else {
  if (!isInstalled()) install();
  // tsconfig.json extends a file that SvelteKit writes.
  if (!existsSync(join(ROOT, '.svelte-kit/tsconfig.json')))
    run(process.execPath, ['node_modules/@sveltejs/kit/svelte-kit.js', 'sync']);
  run(process.execPath, [
    '--import',
    'tsx',
    'scripts/build.ts',
    ...flags.filter((flag) => flag === '--force'),
  ]);
}
