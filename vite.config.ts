import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { buildList } from './scripts/build/build-list.ts';

export default defineConfig({
  plugins: [sveltekit(), buildList()],
  worker: { format: 'es' },
});
