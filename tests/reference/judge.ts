import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { pdfViolations, referenceVerdict, unexpectedErrors } from '../support/reference.ts';
import { keepServer, stopKeptServer } from './server.ts';

async function judgeFile(file: string, options) {
  const content = readFileSync(file);
  if (content.subarray(0, 5).toString() === '%PDF-') {
    const violations = await pdfViolations(content, options.flavour);
    console.log([`${file}: ${violations.length} violations`, ...violations].join('\n  '));
    return violations.length;
  }
  const { findings, milliseconds } = await referenceVerdict(content.toString(), {
    profiles: options.profile,
    guide: options.guide,
  });
  const errors = unexpectedErrors(findings);
  console.log(`${file}: ${errors.length} unexpected errors, ${Math.round(milliseconds)} ms`);
  for (const { severity, location, element, message, slices } of options.all ? findings : errors) {
    console.log(`  ${severity} ${location} (${element}): ${message}`);
    if (options.all) slices?.forEach((reason) => console.log(`    ${reason}`));
  }
  return errors.length;
}

const program = new Command('npm run reference --');
program
  .command('start')
  .description('keep a validator running; tests and this command then use it')
  .action(async () => void (await keepServer()));
program.command('stop').description('end the kept validator').action(stopKeptServer);
program
  .command('judge <files...>', { isDefault: true })
  .description('judge FHIR JSON or XML with HAPI FHIR, or PDF with veraPDF')
  .option('--all', 'also warnings, allowed errors, and why a slice did not match')
  .option('--profile <urls...>', 'profiles besides those in meta.profile')
  .option('--guide <id>', 'the package to judge with, as id or id#version')
  .option('--flavour <id>', 'the PDF standard', '2a')
  .action(async (files: string[], options) => {
    for (const file of files) if (await judgeFile(file, options)) process.exitCode = 1;
  });
await program.parseAsync();
