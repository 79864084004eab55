import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// A folder of src/lib may import from its own row and the rows above it.
const LAYERS = [
  ['fhir'],
  ['model'],
  ['formats', 'terminology', 'typing'],
  ['draft'],
  ['document', 'rendition', 'validation'],
  ['examples', 'storage', 'exchange'],
  ['ui'],
];
const NODE_ONLY = ['definitions', 'compiler', 'workspace', 'server'];

function forbid(files, folders, message, more = []) {
  const regex = `^(\\$lib|\\.\\.(/\\.\\.)*(/lib)?)/(${folders.join('|')})/`;
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...more] }] },
  };
}

const layering = LAYERS.flatMap((row, index) =>
  row.map((folder) =>
    forbid(
      [`src/lib/${folder}/**`],
      [...LAYERS.slice(index + 1).flat(), ...NODE_ONLY, 'cli', 'routes'],
      'Imports point one way; see docs/architecture.md.',
      [{ regex: '^node:', message: 'This folder also runs in the browser.' }],
    ),
  ),
);

export default defineConfig(
  { ignores: ['.svelte-kit', 'dist', 'generated', 'test-results', 'tests/fixtures', '**/target'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  // The app is served from the root of its origin.
  { rules: { 'svelte/no-navigation-without-resolve': 'off' } },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  layering,
  forbid(
    NODE_ONLY.map((folder) => `src/lib/${folder}/**`),
    ['ui', 'storage', 'cli', 'routes'],
    'Imports point one way; see docs/architecture.md.',
  ),
  forbid(['src/routes/**/*.svelte', 'src/routes/**/+page.ts'], NODE_ONLY, 'This needs Node.'),
);
