import { InvalidArgumentError, type Command } from 'commander';
import { z } from 'zod';
import { emitSchemaScript } from '../../lib/compiler/emit/module.ts';
import { InputError } from '../../lib/definitions/package.ts';
import { publish } from '../../lib/document/publish.ts';
import { decodeText } from '../../lib/fhir/decode.ts';
import { isObject, parseJson, stringifyJson } from '../../lib/fhir/json.ts';
import { DRAFT_FORMAT, ROOT_KEY, type Draft } from '../../lib/model/draft.ts';
import type { FormModel } from '../../lib/model/form.ts';
import { createValidator } from '../../lib/validation/validator.ts';
import { formNamed } from '../forms.ts';
import { readInput, Refusal, warn, workspaceOf, writeOutput } from '../shared.ts';

function instant(text: string): string {
  if (z.iso.datetime({ offset: true }).safeParse(text).success) return text;
  throw new InvalidArgumentError('It must be an instant such as 2026-02-03T08:05:00+01:00.');
}

function readDraft(file: string, input: Uint8Array): Draft {
  const json = parseJson(decodeText(input));
  const refuse = (reason: string): never => {
    throw new InputError(`${file} is not a draft: ${reason}.`);
  };
  if (!isObject(json)) return refuse('it holds no object');
  if (json.resourceType) refuse('it is a FHIR resource, which `obligo import` turns into one');
  if (typeof json.document !== 'string') refuse('it names no document');
  if (json.format !== DRAFT_FORMAT) {
    refuse(`its format is ${json.format}, and this release reads format ${DRAFT_FORMAT}`);
  }
  if (!isObject(json.resources) || !isObject(json.resources[ROOT_KEY])) {
    refuse(`it has no resources.${ROOT_KEY}`);
  }
  return json as unknown as Draft;
}

/** Where the draft departs from the schema that `obligo build` writes for its document and level. */
async function schemaFaults(model: FormModel, draft: Draft): Promise<string[]> {
  const source = `data:text/javascript,${encodeURIComponent(emitSchemaScript(model, draft.level))}`;
  const { default: schemaFor } = await import(/* @vite-ignore */ source);
  const { error } = (schemaFor(z) as z.ZodType).safeParse(draft);
  return error?.issues.map(({ path, message }) => `${z.core.toDotPath(path)}: ${message}`) ?? [];
}

function listed(heading: string, faults: string[]): string {
  return [heading, ...faults].join('\n  ');
}

export default function assemble(command: Command): void {
  command
    .argument('<draft>', 'a draft in JSON; - is standard input')
    .option('--now <instant>', 'the moment of assembly, for repeatable output', instant)
    .option('--incomplete', 'write the document even if it is not valid')
    .option('--out <file>', 'write the document here')
    .action(async (file: string, { now, incomplete, out }) => {
      const [input, workspace] = await Promise.all([readInput(file), workspaceOf(command)]);
      const draft = readDraft(file, input);
      const model = formNamed(workspace, draft.document);
      if (!model.levels.some(({ id }) => id === draft.level)) {
        throw new Refusal(`${model.id} has no level ${draft.level}.`);
      }
      const misfits = await schemaFaults(model, draft);
      if (misfits.length > 0)
        throw new Refusal(listed('The draft does not fit its form:', misfits));

      const { bundle, problems, addressAt } = await publish(model, draft, { now });
      const findings = await createValidator(workspace.catalog).validateAsync(bundle);
      const blocking = problems.filter((problem) => problem.blocking);
      const faults = new Map<string, string>();
      for (const { severity, location, element, message } of findings) {
        if (severity === 'error') faults.set(addressAt(location, element) ?? location, message);
      }
      for (const { address, label, message } of blocking) {
        faults.set(address, `${label.en}: ${message.en}`);
      }
      for (const { address, label, message } of problems.filter((each) => !each.blocking)) {
        warn(`${address}: ${label.en}: ${message.en}`);
      }

      const lines = [...faults].map(([address, message]) => `${address}: ${message}`);
      // An import comes back with the faults that it had, unless a value would be left out of it.
      const losesValue = blocking.some(({ kind }) => /^(unparsed|no-field|no-target)$/.test(kind));
      if (lines.length > 0 && !incomplete && (losesValue || !draft.source)) {
        throw new Refusal(
          listed('The document would not be valid (--incomplete writes it anyway):', lines),
        );
      }
      lines.forEach(warn);
      writeOutput(stringifyJson(bundle), out);
    });
}
