import { spawn } from 'node:child_process';
import { openSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { exclusively, isRunning, javaClassPath, readIfThere, TARGET } from './build.ts';

/** The owner of a server that a developer keeps between runs. */
const KEPT = 0;

const JVM_FLAGS = [
  '-XX:+UseSerialGC',
  '-Xms1g',
  '-Xmx3g',
  '-Xmn600m',
  '-Xss16m',
  '-Duser.language=en',
  '-Dsun.net.httpserver.nodelay=true',
  ...(process.env.OBLIGO_JVM_FLAGS?.split(' ') ?? []),
];

const stateFile = (owner: number) => join(TARGET, `server-${owner}.json`);

function portOf(owner: number): number | undefined {
  const state = JSON.parse(readIfThere(stateFile(owner)) ?? 'null');
  return state && isRunning(state.pid) ? state.port : undefined;
}

async function launch(owner: number) {
  const log = join(TARGET, 'server.log');
  const main = ['-cp', await javaClassPath(), 'obligo.JudgeServer'];
  const java = spawn('java', [...JVM_FLAGS, ...main, stateFile(owner), String(owner)], {
    detached: true,
    stdio: ['ignore', 'ignore', openSync(log, 'w')],
  });
  java.unref();
  while (!portOf(owner)) {
    if (java.exitCode !== null) throw new Error(`Java ended:\n${readFileSync(log, 'utf8')}`);
    await sleep(100);
  }
  return portOf(owner);
}

async function start(owner: number) {
  return portOf(owner) ?? exclusively('server', () => portOf(owner) ?? launch(owner));
}

export const keepServer = () => start(KEPT);
export const stopKeptServer = () => rmSync(stateFile(KEPT), { force: true });

/** Asks the kept server, or else one that ends with this run (vitest forks a child for each file). */
export async function ask(question: object): Promise<any> {
  const port = portOf(KEPT) ?? (await start(process.env.VITEST ? process.ppid : process.pid));
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, method: 'POST', agent: false }, (response) => {
      if (response.statusCode === 200) resolve(json(response));
      else text(response).then((cause) => reject(new Error(`The harness failed: ${cause}`)));
    })
      .on('error', reject)
      .end(JSON.stringify(question));
  });
}
