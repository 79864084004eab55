import { describe, expect, it } from 'vitest';
import { exampleDocument } from '../../../src/lib/examples/document.ts';
import { makeExample, UnsatisfiableError } from '../../../src/lib/examples/example.ts';
import { exercise } from '../../../src/lib/examples/exercise.ts';
import { stringifyJson } from '../../../src/lib/fhir/json.ts';
import { birthFromIdentifier } from '../../../src/lib/terminology/identifiers/identifiers.ts';
import { createValidator } from '../../../src/lib/validation/validator.ts';
import { differences } from '../../support/differences.ts';
import { EXAMPLE } from '../../support/guide-files.ts';
import { builtIn } from '../../support/workspaces.ts';
import {
  bundleOf,
  letterForm,
  letterProfiles,
  obliged,
  resourceOf,
  slicing,
} from '../document/letter.ts';

const rule = (key, expression) => ({ key, severity: 'error', human: `Rule ${key}`, expression });

async function exampleOf(changes, options = {}, more = (profiles) => profiles) {
  const { model, catalog } = await letterForm(more(letterProfiles(changes)));
  const example = await makeExample(model, catalog, { fill: 'minimal', ...options });
  const bundle = bundleOf(model, example.draft, { now: example.now });
  const findings = await createValidator(catalog).validateAsync(bundle);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { ...example, bundle, patient: resourceOf(bundle, 'Patient') };
}

describe('an example of an unseen guide', () => {
  it('meets regexes, limits and invariants', async () => {
    const { patient } = await exampleOf({
      patient: {
        '': {
          constraint: [
            rule('reachable', 'telecom.exists() or address.exists()'),
            rule('known', "maritalStatus.text = 'Single'"),
            rule('either', 'birthDate.exists() xor gender.exists()'),
          ],
        },
        'identifier:card.value': {
          min: 1,
          constraint: [
            rule('form', "$this.matches('^[1-9]\\\\d{5}$') and $this.toInteger() mod 7 = 0"),
          ],
        },
        'name.family': {
          extension: [
            { url: 'http://hl7.org/fhir/StructureDefinition/regex', valueString: '[A-Z]{4}' },
          ],
        },
        'multipleBirth[x]': {
          min: 1,
          type: [{ code: 'integer' }],
          minValueInteger: 20,
          maxValueInteger: 22,
        },
      },
    });
    expect(patient.telecom ?? patient.address).toHaveLength(1);
    expect(patient.maritalStatus.text).toBe('Single');
    expect([patient.birthDate, patient.gender].filter(Boolean)).toHaveLength(1);
    expect(Number(patient.identifier[0].value) % 7).toBe(0);
    expect(patient.name[0].family).toMatch(/^[A-Z]{4}$/);
    expect([20, 21, 22]).toContain(patient.multipleBirthInteger);
  });

  it("holds what the Bundle's entry slices require, and links it", async () => {
    const { bundle } = await exampleOf({}, {}, ([bundle, ...others]) => {
      bundle.differential.element.push(
        { id: 'Bundle.entry:reading', path: 'Bundle.entry', sliceName: 'reading', min: 2 },
        {
          id: 'Bundle.entry:reading.resource',
          path: 'Bundle.entry.resource',
          type: [{ code: 'Observation', profile: [`${EXAMPLE}reading`] }],
        },
      );
      return [bundle, ...others];
    });
    expect(
      bundle.entry.filter(({ resource }) => resource.resourceType === 'Observation'),
    ).toHaveLength(2);
  });

  it('when full, spreads alternatives that exclude each other over several entries', async () => {
    const reading = {
      'value[x]': { type: [{ code: 'Quantity' }, { code: 'string' }], ...obliged },
      dataAbsentReason: obliged,
    };
    const { bundle, unmet } = await exampleOf({ reading }, { fill: 'full' });
    const outcomes = bundle.entry.map(({ resource }) =>
      Object.keys(resource)
        .filter((key) => /^(value|dataAbsent)/.test(key))
        .join(),
    );
    expect(outcomes).toEqual(
      expect.arrayContaining(['valueQuantity', 'valueString', 'dataAbsentReason']),
    );
    expect(unmet).toEqual([]);
  });

  it('makes up no code, and names the obligation that it therefore leaves unmet', async () => {
    const binding = { strength: 'required', valueSet: `${EXAMPLE}unpublished` };
    const { patient, unmet } = await exampleOf(
      { patient: { maritalStatus: { binding, ...obliged } } },
      { fill: 'full' },
    );
    expect(patient.maritalStatus).toBeUndefined();
    expect(unmet).toEqual([`${EXAMPLE}member#Patient.maritalStatus`]);
  });

  it.each([
    [
      'cardinality and an invariant',
      { '': { constraint: [rule('never', 'identifier.empty()')] } },
      /never/,
    ],
    [
      'a slice and its element',
      {
        name: { min: 1, max: '1', slicing: slicing('value', 'use') },
        'name:a': { min: 1 },
        'name:a.use': { min: 1, fixedCode: 'official' },
        'name:b': { min: 1 },
        'name:b.use': { min: 1, fixedCode: 'usual' },
      },
      /Patient\.name/,
    ],
  ])('is refused, naming the conflict between %s', async (_, patient, conflict) => {
    const { model, catalog } = await letterForm(letterProfiles({ patient }));
    const refusal = await makeExample(model, catalog).catch((error) => error);
    expect(refusal).toBeInstanceOf(UnsatisfiableError);
    expect(refusal.message).toMatch(conflict);
  });
});

describe('a scenario', () => {
  const scenario = (values) => ({
    id: 'story',
    title: { en: 'Story' },
    patient: { age: [7, 7], sex: 'female' },
    values,
  });

  it('is played with its times in order, its ranges and its language', async () => {
    const reading = (minutes) => ({
      $kind: 'reading',
      effectiveDateTime: { $minutes: minutes },
      valueQuantity: { $between: [4, 6], decimals: 1 },
      performer: [{ $same: 'doctor' }],
    });
    const { bundle, patient, now } = await exampleOf(
      {},
      {
        language: 'cs',
        scenario: scenario({
          subject: { birthDate: { $patient: 'birthDate' }, gender: { $patient: 'gender' } },
          'section:note.text': { $say: { en: 'Well', cs: 'Dobře' } },
          'section:findings.entry': [reading(0), reading(100), { ...reading(5), $chance: 0 }],
          author: [{ $name: 'doctor', name: { $generated: true } }],
        }),
      },
    );
    const readings = bundle.entry
      .map(({ resource }) => resource)
      .filter(({ valueQuantity }) => valueQuantity);
    const [first, second, signed] = [...readings.map((each) => each.effectiveDateTime), now].map(
      Date.parse,
    );
    expect(readings).toHaveLength(2);
    expect([second - first >= 6e6, signed > second]).toEqual([true, true]);
    expect(Math.floor((first - Date.parse(patient.birthDate)) / (365.25 * 864e5))).toBe(7);
    expect(patient.gender).toBe('female');
    expect(stringifyJson(readings[0].valueQuantity.value)).toMatch(/^[4-6]\.\d$/);
    expect(readings[1].performer).toEqual(bundle.entry[0].resource.author);
    expect(bundle.entry[0].resource.section[0].text.div).toContain('Dobře');
  });

  it('that does not fit its form names the path', async () => {
    const misfit = exampleOf({}, { scenario: scenario({ subject: { shoeSize: 40 } }) });
    await expect(misfit).rejects.toThrow(
      'story does not fit its form. subject: shoeSize: the form has no such field',
    );
  });
});

describe('an example of a built-in document', () => {
  async function ems(options, make: any = exampleDocument) {
    const workspace = await builtIn();
    return make(workspace.form('cz-ems'), workspace.catalog, {
      scenarios: workspace.scenarios('cz-ems'),
      ...options,
    });
  }

  it('has the same bytes for the same seed, PDF included, and others for another', async () => {
    const [first, again, other] = [
      await ems({ seed: 3 }),
      await ems({ seed: 3 }),
      await ems({ seed: 8 }),
    ];
    expect(stringifyJson(again.bundle) === stringifyJson(first.bundle)).toBe(true);
    expect(other.scenario.id).toBe(first.scenario.id);
    expect(resourceOf(other.bundle, 'Patient').identifier).not.toEqual(
      resourceOf(first.bundle, 'Patient').identifier,
    );
  });

  it('gives the patient a birth number that agrees with birth date and sex', async () => {
    const { gender, birthDate, identifier } = resourceOf(
      (await ems({ fill: 'full' })).bundle,
      'Patient',
    );
    const { system, value } = identifier.find(({ system }) => system.endsWith('/rcis'));
    expect(birthFromIdentifier(system, value)).toEqual({ birthDate, gender });
  });

  it('as an exercise differs from the valid document only where its key says', async () => {
    const valid = await ems({ fill: 'minimal' });
    const { bundle, key } = await ems({ fill: 'minimal' }, (model, catalog, options) =>
      exercise(model, catalog, 'bad-code', options),
    );
    const path = key.location.replace('Bundle.', '').replace(/\[(\d+)\]/g, '.$1');
    expect(differences(valid.bundle, bundle)).toEqual([path]);
    expect(path.split('.').reduce((json, step) => json[step], valid.bundle)).toBe(key.original);
  });
});
