import { compileFsh } from '../../../scripts/build/fsh.ts';
import { readGuideSources } from '../../../scripts/build/guide-sources.ts';
import { builtInPackage } from '../../../src/lib/definitions/built-in.ts';
import { ready, workspaceWith } from '../../support/workspaces.ts';

export const VISIT = 'http://example.org/visit/StructureDefinition/';

export async function visitGuide(more: object[] = []) {
  await ready();
  const guides = [
    ...readGuideSources('tests/fixtures/compiler'),
    ...readGuideSources().filter(({ folder }) => folder === 'hl7'),
  ];
  const { resources } = await compileFsh(guides, builtInPackage('core'));
  return (await workspaceWith({ resources: [...resources, ...more] as any })).catalog;
}
