// The command line from its sources, over freshly built definitions.
import { buildDefinitions } from './build/definitions.ts';

for (const error of await buildDefinitions()) console.error(`warning: ${error}`);
await import('../src/cli/main.ts');
