import { createServer } from 'node:http';
import { afterEach, describe, expect, it } from 'vitest';
import { backOff } from '../../../src/lib/exchange/back-off.ts';
import { serverBase } from '../../../src/lib/exchange/client.ts';
import { retryAfter } from '../../../src/lib/exchange/deliver.ts';
import { RETRY, sendWaiting } from '../../../src/lib/exchange/outbox.ts';
import { unseal } from '../../../src/lib/storage/sealing.ts';
import { draftOf, finish, freshDevice } from '../../support/device.ts';
import { listen } from '../../support/exchange/gateway.ts';

let stop;
afterEach(() => stop?.());

/** One finished document, and a server that gives these replies in turn. */
async function scene(replies, more = {}) {
  const seen = [];
  const listening = await listen(
    createServer(async (request, response) => {
      const body = Buffer.concat(await request.toArray()).toString();
      seen.push({ method: request.method, headers: request.headers, body });
      const [status, content = '', headers] = replies.shift();
      response
        .writeHead(status, headers)
        .end(typeof content === 'string' ? content : JSON.stringify(content));
    }),
  );
  stop = listening.stop;
  const device = await freshDevice();
  const { id } = (await finish(device, draftOf('Testová', more))).draft;
  const round = (eager = true) => sendWaiting(device, { base: listening.origin }, { eager });
  const delivery = async () => (await device.db.get('entries', id)).delivery;
  return { id, device, seen, round, delivery };
}

describe('the outbox', () => {
  it("holds everything back for a server's Retry-After, even when asked to hurry", async () => {
    const { seen, round, delivery, device } = await scene([[429, '', { 'Retry-After': '3600' }]]);
    await finish(device, draftOf('Second'));
    const next = await round();
    expect(next - Date.now()).toBeGreaterThan(3_000_000);
    await round();
    expect(seen).toHaveLength(1);
    expect((await delivery()).state).toBe('waiting');
  });

  it("does not take a portal's page or a redirect for a delivery", async () => {
    const { round, delivery } = await scene([
      [200, '<html>Log in</html>'],
      [302, '', { Location: '/portal' }],
    ]);
    await round();
    await round();
    expect(await delivery()).toMatchObject({ state: 'waiting', attempts: 2, status: 0 });
  });

  it('keeps a refused document with the reasons, and leaves it alone', async () => {
    const issue = [
      { severity: 'warning', diagnostics: 'Minor' },
      { severity: 'error', diagnostics: 'HAPI-0450: The patient is not registered' },
    ];
    const { round, delivery, device, seen } = await scene([
      [422, { resourceType: 'OperationOutcome', issue }],
    ]);
    expect(await round()).toBeUndefined();
    await round();
    const { state, reasons } = await delivery();
    expect([state, await unseal(device, reasons), seen.length]).toEqual([
      'refused',
      ['The patient is not registered'],
      1,
    ]);
  });

  it('creates conditionally where clients may not choose ids', async () => {
    const { id, round, delivery, seen } = await scene([[405], [201]]);
    await round();
    expect(seen.map(({ method }) => method)).toEqual(['PUT', 'POST']);
    expect(decodeURIComponent(seen[1].headers['if-none-exist'])).toBe(
      `identifier=urn:ietf:rfc:3986|urn:uuid:${id}`,
    );
    expect((await delivery()).state).toBe('delivered');
  });

  it('does not send test data unasked', async () => {
    const { round, seen, delivery } = await scene([], { test: true });
    await round();
    expect([seen, (await delivery()).state]).toEqual([[], 'kept']);
  });
});

it('backs off by doubling, up to five minutes', () => {
  expect([1, 2, 3, 30].map((attempts) => backOff(RETRY, attempts, 1))).toEqual([
    1000, 2000, 4000, 300_000,
  ]);
});

it.each([
  ['120', 120_000],
  ['Thu, 01 Jan 1970 00:01:00 GMT', 60_000],
  ['soon', undefined],
])('reads Retry-After: %s', (header, wait) => expect(retryAfter(header, 0)).toBe(wait));

it.each([
  [' https://fhir.example/r4/ ', 'https://fhir.example/r4'],
  ['https://fhir.example/r4/metadata', 'https://fhir.example/r4'],
  ['http://localhost:8080/fhir', 'http://localhost:8080/fhir'],
  ['http://fhir.example/r4', undefined],
  ['https://user:secret@fhir.example', undefined],
  ['fhir.example', undefined],
])('takes the address %j as %s', (typed, base) => expect(serverBase(typed)).toBe(base));
