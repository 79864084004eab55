import type { Command } from 'commander';
import { join } from 'node:path';
import { emitFiles } from '../../lib/compiler/emit/files.ts';
import { warn, workspaceOf, writeOutput } from '../shared.ts';

export default function build(command: Command): void {
  command
    .argument('<doc>', 'a document id, or the canonical of a Bundle or Composition profile')
    .requiredOption('--out <dir>', 'the folder to write to')
    .action(async (doc: string, { out }) => {
      const { model, warnings } = (await workspaceOf(command)).compile(doc);
      warnings.forEach(warn);
      for (const conflict of model.conflicts) warn(`No valid document is possible: ${conflict}`);
      for (const [name, text] of Object.entries(emitFiles(model))) {
        writeOutput(text, join(out, name));
        writeOutput(join(out, name));
      }
    });
}
