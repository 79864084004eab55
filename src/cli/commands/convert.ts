import { Option, type Command } from 'commander';
import { InputError } from '../../lib/definitions/package.ts';
import { readResource } from '../../lib/formats/read.ts';
import { convert } from '../../lib/rendition/convert.ts';
import { FORMATS } from '../../lib/rendition/formats.ts';
import { vocabularyOf } from '../../lib/workspace/vocabulary.ts';
import { readInput, workspaceOf, writeOutput } from '../shared.ts';

export default function convertCommand(command: Command): void {
  command
    .argument('<file>', 'a document in FHIR JSON or XML; - for standard input')
    .addOption(
      new Option('--to <format>', 'the format to write')
        .choices(Object.keys(FORMATS))
        .makeOptionMandatory(),
    )
    .option('--out <file>', 'write here instead of to standard output')
    .addOption(
      new Option(
        '--language <code>',
        "of the labels in HTML and PDF; by default the document's",
      ).choices(['cs', 'en', 'de', 'fr']),
    )
    .action(async (file: string, { to, out, language }) => {
      if (to === 'pdf' && !out && process.stdout.isTTY) {
        throw new InputError('A PDF is not text: give --out FILE, or redirect the output.');
      }
      const [input, workspace] = await Promise.all([readInput(file), workspaceOf(command)]);
      const { catalog } = workspace;
      const resource = readResource(input, catalog);
      const vocabulary = () => vocabularyOf(workspace);
      writeOutput(await convert(resource, to, { catalog, vocabulary, language }), out);
    });
}
