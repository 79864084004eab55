import { fixtureGuide } from '../../support/fixture-guides.ts';
import { workspaceWith } from '../../support/workspaces.ts';

export const VISIT = 'http://example.org/visit/StructureDefinition/';

export async function visitGuide(more: object[] = []) {
  const resources = await fixtureGuide('compiler');
  return (await workspaceWith({ resources: [...resources, ...more] as any })).catalog;
}
