import type { Command } from 'commander';
import { createHash } from 'node:crypto';
import { v4 as uuid } from 'uuid';
import { importBundle } from '../../lib/document/import.ts';
import { ANY_DOCUMENT } from '../../lib/document/recognise.ts';
import { stringifyJson } from '../../lib/fhir/json.ts';
import { readResource } from '../../lib/formats/read.ts';
import { formFor, formNamed } from '../forms.ts';
import { readInput, warn, workspaceOf, writeOutput } from '../shared.ts';

export default function importCommand(command: Command): void {
  command
    .argument('<file>', 'a document Bundle in JSON or XML; - is standard input')
    .option('--document <doc>', 'the form to open it in; by default the one that it names')
    .option('--out <file>', 'write the draft here')
    .action(async (file: string, { document, out }) => {
      const [input, workspace] = await Promise.all([readInput(file), workspaceOf(command)]);
      const bundle = readResource(input, workspace.catalog);
      const known = document ? formNamed(workspace, document) : formFor(workspace, bundle);
      // From the content, so that the same document always gives the same draft.
      const id = uuid({ random: createHash('sha256').update(stringifyJson(bundle)).digest() });
      const draft = importBundle(known ?? formNamed(workspace, ANY_DOCUMENT.id), bundle, { id });
      if (!known) warn('The document is of no known profile, so it has the plain form of FHIR.');
      writeOutput(JSON.stringify(draft, null, 2), out);
    });
}
