import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PROJECT = import.meta.dirname;
export const TARGET = join(PROJECT, 'target');

export function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Test files run in separate processes; one does the work while the others wait for it. */
export async function exclusively<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  mkdirSync(TARGET, { recursive: true });
  const lock = join(TARGET, `${name}.lock`);
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      const holder = Number(readIfThere(lock));
      if (holder && !isRunning(holder)) rmSync(lock, { force: true });
      await sleep(200);
    }
  }
  try {
    return await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

export function readIfThere(file: string) {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
  }
}

function sourceHash() {
  const sources = join(PROJECT, 'src');
  const hash = createHash('sha256').update(readFileSync(join(PROJECT, 'pom.xml')));
  for (const file of readdirSync(sources, { recursive: true, encoding: 'utf8' }).sort()) {
    if (file.endsWith('.java')) hash.update(readFileSync(join(sources, file)));
  }
  return hash.digest('hex');
}

/** Builds the Maven project if it changed, and returns the class path that runs its classes. */
export function javaClassPath(): Promise<string> {
  return exclusively('build', () => {
    const [stamp, libraries] = [join(TARGET, 'built'), join(TARGET, 'classpath')];
    if (readIfThere(stamp) !== sourceHash() || !existsSync(libraries)) {
      const goals = ['compile', 'dependency:build-classpath', `-Dmdep.outputFile=${libraries}`];
      try {
        execFileSync('mvn', ['-B', '-q', ...goals], { cwd: PROJECT, encoding: 'utf8' });
      } catch (error) {
        throw new Error(`Maven could not build the harness:\n${error.stdout}`, { cause: error });
      }
      writeFileSync(stamp, sourceHash());
    }
    return [join(TARGET, 'classes'), readFileSync(libraries, 'utf8')].join(delimiter);
  });
}
