import { expect, it } from 'vitest';
import { openObligo } from '../../../src/lib/index.ts';
import { ready } from '../../support/workspaces.ts';

it('tells the scenario that a caller of the library names, and refuses an unknown one', async () => {
  await ready();
  const obligo = await openObligo();
  const { json } = await obligo.example('cz-ems', { scenario: 'road-accident', language: 'en' });
  expect(json).toContain('seat-belt bruise');
  await expect(obligo.example('cz-ems', { scenario: 'flood' })).rejects.toThrow(
    /On offer: .*child/,
  );
});
