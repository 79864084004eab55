import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { buildList } from './scripts/build/build-list.ts';

export default defineConfig({
  plugins: [sveltekit(), buildList()],
  worker: { format: 'es' },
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
