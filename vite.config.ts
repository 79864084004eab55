import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { buildList } from './scripts/build/build-list.ts';

const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  plugins: [sveltekit(), buildList()],
  build: { rolldownOptions },
  worker: { format: 'es', rolldownOptions },
  // Vite does not look into workers, and would reload the page on meeting each of their libraries.
  optimizeDeps: {
    include: [
      '@noble/hashes/legacy.js',
      'fflate',
      'fhirpath',
      'fhirpath/fhir-context/r4',
      'lossless-json',
      'papaparse',
      'pdfkit',
      'pdfkit/output',
      'randexp',
      'saxes',
      'zod',
    ],
  },
});
