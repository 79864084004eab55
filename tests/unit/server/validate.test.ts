import { beforeAll, describe, expect, it } from 'vitest';
import { MAX_BYTES } from '../../../src/lib/fhir/input.ts';
import { readResource } from '../../../src/lib/formats/read.ts';
import { answerValidate } from '../../../src/lib/server/validate.ts';
import { builtIn } from '../../support/workspaces.ts';
import { CORE, observation, patient } from '../validation/fixtures.ts';

let catalog;
beforeAll(async () => ({ catalog } = await builtIn()));

async function post(body, { query = '', type, ...init } = {}) {
  const request = new Request(`http://127.0.0.1/fhir/$validate${query}`, {
    method: 'POST',
    body: body?.resourceType ? JSON.stringify(body) : body,
    duplex: 'half',
    ...init,
  });
  const response = await answerValidate(request, catalog, type);
  const outcome = readResource(await response.text(), catalog);
  expect(outcome.resourceType).toBe('OperationOutcome');
  return { status: response.status, headers: response.headers, issue: outcome.issue[0] };
}

describe('$validate', () => {
  it('answers 200 with the findings, valid or not', async () => {
    expect(await post({ resourceType: 'Parameters' })).toMatchObject({
      status: 200,
      issue: { severity: 'information' },
    });
    expect(await post(patient({ gender: 'x' }))).toMatchObject({
      status: 200,
      issue: {
        severity: 'error',
        code: 'code-invalid',
        details: { coding: [{ code: 'binding-required' }] },
        expression: ['Patient.gender'],
      },
    });
  });

  it('takes a profile from the query or from Parameters', async () => {
    const profile = `${CORE}vitalsigns`;
    const parameter = [
      { name: 'resource', resource: observation() },
      { name: 'profile', valueUri: profile },
    ];
    const expected = { severity: 'error', expression: [expect.stringMatching(/^Observation\./)] };
    expect((await post(observation())).issue.severity).toBe('information');
    expect((await post(observation(), { query: `?profile=${profile}` })).issue).toMatchObject(
      expected,
    );
    expect((await post({ resourceType: 'Parameters', parameter })).issue).toMatchObject(expected);
  });

  it('reads XML, and answers in the format and language asked for', async () => {
    const headers = {
      accept: 'application/fhir+json;q=0.5, application/fhir+xml',
      'accept-language': 'cs-CZ, en;q=0.8',
    };
    const reply = await post('<Patient xmlns="http://hl7.org/fhir"><colour/></Patient>', {
      headers,
    });
    expect(reply.headers.get('content-type')).toMatch(/^application\/fhir\+xml/);
    expect(reply.issue.details.text).toBe('Řádek 1, sloupec 38: Prvek „colour“ zde není povolen.');
  });

  it.each([
    ['{"resourceType":\n}', {}, 400, /^Line 2, column 1/],
    ['', {}, 400, /empty/],
    [patient(), { query: '?profile=https://profiles.test/none' }, 400, /not loaded/],
    [patient(), { query: '?mode=delete' }, 400, /stores none/],
    [patient(), { type: 'Bundle' }, 400, /is for Bundle/],
    [undefined, { method: 'GET' }, 405, /POST/],
    [patient(), { headers: { 'content-length': String(MAX_BYTES + 1) } }, 413, /64 MB/],
  ])('refuses bad request %#', async (body, options, status, text) => {
    expect(await post(body, options)).toMatchObject({
      status,
      issue: { severity: 'fatal', details: { text: expect.stringMatching(text) } },
    });
  });

  it('stops reading a body that never ends', async () => {
    const chunk = new Uint8Array(1 << 20);
    expect(
      (await post(new ReadableStream({ pull: (stream) => stream.enqueue(chunk) }))).status,
    ).toBe(413);
  });
});
