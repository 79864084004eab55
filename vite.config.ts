import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { buildList } from './scripts/build/build-list.ts';

export default defineConfig({
  plugins: [sveltekit(), buildList()],
  worker: { format: 'es' },
  // Vite does not look into workers, and would reload the page on meeting each of their libraries.
  optimizeDeps: { entries: ['src/lib/**/*worker.ts'] },
});
