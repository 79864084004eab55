import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // On two cores Vitest would use only one worker.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
