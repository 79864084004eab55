import type { Command } from 'commander';
import { workspaceOf, writeOutput } from '../shared.ts';

export default function list(command: Command): void {
  command.option('--json', 'print JSON').action(async ({ json }) => {
    const documents = (await workspaceOf(command)).documents();
    if (json) return writeOutput(JSON.stringify(documents, null, 2));
    const width = Math.max(0, ...documents.map(({ id }) => id.length)) + 2;
    const lines = documents.flatMap(({ id, title, profile, package: source }) => [
      id.padEnd(width) + title.en,
      `${' '.repeat(width)}${profile} (${source})`,
    ]);
    writeOutput(lines.join('\n'));
  });
}
