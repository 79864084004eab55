import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { library, ms, PEERS, percentile, serve } from './measure.ts';
import type { Row } from './measure.ts';

export async function requestsASecond(): Promise<Row[]> {
  const autocannon = createRequire(join(PEERS, 'package.json'))('autocannon');
  const { json, bundle } = await (await (await library()).openObligo()).example('cz-ems');
  const app = await serve();
  const megabytes = [];
  const sample = () =>
    megabytes.push(Number(execFileSync('ps', ['-o', 'rss=', '-p', `${app.pid}`])) / 1024);
  const load = (duration) =>
    autocannon({
      url: `${app.url}/fhir/$validate`,
      method: 'POST',
      headers: { 'content-type': 'application/fhir+json' },
      body: json,
      connections: 4,
      duration,
      verifyBody: (body) =>
        body.includes('OperationOutcome') && !/"severity": ?"(error|fatal)"/.test(body),
    });
  try {
    await load(5);
    const sampling = setInterval(sample, 1000);
    const { requests, latency, errors, non2xx, mismatches } = await load(30);
    clearInterval(sampling);
    const [early, late] = [megabytes.slice(0, 10), megabytes.slice(-10)].map((part) =>
      Math.round(percentile(part)),
    );
    const faults = errors + non2xx + mismatches;
    return [
      {
        work: `\`$validate\` for 30 s, ${bundle.entry.length} entries each`,
        obligo: `${Math.round(requests.average)} a second, p99 ${ms(latency.p99)}, ${faults} errors, ${early} to ${late} MB`,
        target: 'no error, flat memory',
        met: faults === 0 && late <= early * 1.15,
      },
    ];
  } finally {
    app.stop();
  }
}
