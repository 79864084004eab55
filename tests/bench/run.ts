// `npm run bench [-- NAME...]`: measures Obligo beside its peers, and exits 1 if a target is missed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { firstLoad, threeHundredFields } from './against-lforms.ts';
import { homePage, keystrokes } from './app.ts';
import { medicineSearch } from './code-lists.ts';
import { growth } from './growth.ts';
import { requestsASecond } from './load.ts';
import { PEERS } from './measure.ts';
import type { Row } from './measure.ts';
import { compiling, wholeValidation } from './processes.ts';
import { againstHapi, againstMedplum } from './validation.ts';

const BENCHMARKS = {
  hapi: againstHapi,
  medplum: againstMedplum,
  process: wholeValidation,
  compile: compiling,
  size: firstLoad,
  fields: threeHundredFields,
  keys: keystrokes,
  growth,
  home: homePage,
  search: medicineSearch,
  load: requestsASecond,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (names.some((name) => !(name in BENCHMARKS))) {
  console.error(`Choose from: ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}
if (!existsSync(join(PEERS, 'node_modules'))) {
  spawnSync('npm', ['ci', '--ignore-scripts'], { cwd: PEERS, stdio: ['ignore', 2, 2] });
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| Work | Obligo | Peer | Target | Met |\n| --- | --- | --- | --- | --- |');
let isMet = true;
for (const name of names) {
  const rows: Row[] = await BENCHMARKS[name]().catch((error) => {
    console.error(error);
    return [{ work: name, obligo: 'could not be measured', target: '', met: false }];
  });
  for (const { work, obligo, peer = '', target, met } of rows) {
    console.log(`| ${work} | ${obligo} | ${peer} | ${target} | ${met ? 'yes' : '**no**'} |`);
    isMet &&= met;
  }
}
process.exit(isMet ? 0 : 1);
