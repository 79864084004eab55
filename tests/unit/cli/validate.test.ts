import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exampleDocument } from '../../../src/lib/examples/document.ts';
import { MAX_BYTES } from '../../../src/lib/fhir/input.ts';
import { stringifyJson } from '../../../src/lib/fhir/json.ts';
import { writeXml } from '../../../src/lib/formats/xml-write.ts';
import { obligo } from '../../support/cli.ts';
import { builtIn } from '../../support/workspaces.ts';
import { CORE, patient, profile } from '../validation/fixtures.ts';

const folder = mkdtempSync(join(tmpdir(), 'obligo-validate-'));
afterAll(() => rmSync(folder, { recursive: true }));

let workspace;
let report;
async function example(id, fill) {
  const options = { fill, scenarios: workspace.scenarios(id) };
  return (await exampleDocument(workspace.form(id), workspace.catalog, options)).bundle;
}
beforeAll(async () => {
  workspace = await builtIn();
  report = await example('cz-ems', 'minimal');
});

function file(name, content) {
  writeFileSync(join(folder, name), content.resourceType ? stringifyJson(content) : content);
  return join(folder, name);
}

const validate = (...args) => obligo('validate', ...args);

describe('obligo validate', () => {
  it('accepts a document as JSON, and as UTF-16 XML under any name', async () => {
    const xml = `\uFEFF${writeXml(report, workspace.catalog).replaceAll('\n', '\r\n')}`;
    const files = [file('report.json', report), file('report.txt', Buffer.from(xml, 'utf16le'))];
    const { code, stdout } = await validate(...files, '--document', 'cz-ems');
    expect(stdout.match(/: valid \(errors: 0/g)).toHaveLength(2);
    expect(code).toBe(0);
  });

  it('exits 1 with the place and rule of an error, in either language or as JSON', async () => {
    const path = file('wrong.json', patient({ birthDate: '2026-02-30' }));
    expect(await validate(path)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(
        /^error: Patient\.birthDate: "2026-02-30".*\[format-date\]\n.*: invalid/,
      ),
    });
    expect((await validate(path, '--language', 'cs')).stdout).toMatch(/^chyba: .*\n.*: neplatný/);
    expect(JSON.parse((await validate(path, '--json')).stdout).issue[0]).toMatchObject({
      severity: 'error',
      expression: ['Patient.birthDate'],
    });
  });

  it('holds a resource to the document or the differential that is named', async () => {
    const path = file('patient.json', patient());
    const named = file('named.profile', profile('named', 'Patient', { name: { min: 1 } }));
    expect((await validate(path)).code).toBe(0);
    expect((await validate(path, '--profile', named)).stdout).toMatch(/^error: Patient\.name: /);
    expect((await validate(path, '--document', 'cz-ems')).stdout).toMatch(/must be Bundle/);
    expect((await validate(path, '--profile', `${CORE}none`)).stderr).toMatch(/is not loaded/);
    expect((await validate(path, '--document', 'none')).stderr).toMatch(/On offer: .*cz-ems/);
    expect((await validate(path, '--profile', path)).stderr).toMatch(/not a StructureDefinition/);
  });

  it('exits 2 on unreadable input, and still judges the other files', async () => {
    const huge = file('huge.json', '{');
    truncateSync(huge, MAX_BYTES + 1);
    const files = [
      file('broken.json', '{\n"a" 1}'),
      join(folder, 'none'),
      huge,
      file('ok.json', patient()),
    ];
    const { code, stdout, stderr } = await validate(...files);
    expect(stderr).toMatch(/broken.json: Line 2, column 5.*\n.*no such file.*\n.*limit of 64 MB/);
    expect(stdout).toMatch(/ok.json: valid/);
    expect(code).toBe(2);
  });
});

describe('obligo validate --level', () => {
  async function obligations(bundle) {
    const { code, stdout } = await validate(file('level.json', bundle), '--level', 'L3', '--json');
    const having = (rule) =>
      JSON.parse(stdout).issue.filter(({ details }) => details.coding[0].code === rule);
    const texts = (rule) =>
      having(rule)
        .map(({ details }) => details.text)
        .join('\n');
    return { code, met: texts('obligation-exercised'), unmet: texts('obligation-not-exercised') };
  }

  it('does not count an empty field as an error, nor an absent reason as a value', async () => {
    expect(await obligations(report)).toMatchObject({
      code: 0,
      met: expect.stringContaining('Patient.birthDate '),
      unmet: expect.stringContaining('Patient.telecom '),
    });
    const unknown = structuredClone(report);
    Object.assign(
      unknown.entry.find(({ resource }) => resource.resourceType === 'Patient').resource,
      {
        birthDate: undefined,
        _birthDate: { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] },
      },
    );
    expect((await obligations(unknown)).unmet).toContain('Patient.birthDate ');
  });

  it.each(['cz-ems', 'cz-hdr-medication'])(
    'finds all of them exercised in a full %s',
    async (id) => {
      expect(await obligations(await example(id, 'full'))).toMatchObject({ code: 0, unmet: '' });
    },
  );

  it("keeps a section's obligations to that section", async () => {
    const bundle = await example('cz-hdr-medication', 'full');
    const composition = bundle.entry[0].resource;
    composition.section = composition.section.filter(
      ({ code }) => code.coding[0].code !== '75311-1',
    );
    const { met } = await obligations(bundle);
    expect(met).toContain('dosage-hospitalstay');
    expect(met).not.toContain('medicationsummary');
  });
});
