import { vi } from 'vitest';
import { run } from '../../src/cli/run.ts';

/** Runs a command line in this process, and gives its exit code and what it wrote. */
export async function obligo(...args: string[]) {
  const written = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => !!(written[name] += text)),
  );
  try {
    await run(args);
    return { code: process.exitCode ?? 0, ...written };
  } finally {
    spies.forEach((spy) => spy.mockRestore());
    process.exitCode = undefined;
  }
}
