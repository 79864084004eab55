import { exampleDraft } from '../../../src/lib/examples/example.ts';
import { builtIn } from '../../support/workspaces.ts';

export const BUILT_IN = ['cz-ems', 'cz-hdr-medication', 'ch-emed-prescription'];

export async function typicalDraft(document: string) {
  const workspace = await builtIn();
  const options = {
    fill: 'typical',
    seed: 1,
    language: 'en',
    scenarios: workspace.scenarios(document),
  } as const;
  return exampleDraft(workspace.form(document), workspace.catalog, options);
}
