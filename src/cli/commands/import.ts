import type { Command } from 'commander';
import { ANY_DOCUMENT } from '../../lib/document/recognise.ts';
import { readResource } from '../../lib/formats/read.ts';
import { importDocument } from '../../lib/workspace/importing.ts';
import { readInput, warn, workspaceOf, writeOutput } from '../shared.ts';

export default function importCommand(command: Command): void {
  command
    .argument('<file>', 'a document Bundle in JSON or XML; - is standard input')
    .option('--document <doc>', 'the form to open it in; by default the one that it names')
    .option('--out <file>', 'write the draft here')
    .action(async (file: string, { document, out }) => {
      const [input, workspace] = await Promise.all([readInput(file), workspaceOf(command)]);
      const bundle = readResource(input, workspace.catalog);
      const draft = importDocument(workspace, bundle, document);
      if (!document && draft.document === ANY_DOCUMENT.id)
        warn('The document is of no known profile, so it has the plain form of FHIR.');
      writeOutput(JSON.stringify(draft, null, 2), out);
    });
}
