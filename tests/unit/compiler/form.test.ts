import { beforeAll, describe, expect, it } from 'vitest';
import { compileForm } from '../../../src/lib/compiler/form/compile.ts';
import { fieldOf } from '../../../src/lib/model/form.ts';
import { listObligations } from '../../../src/lib/model/obligations.ts';
import { VISIT, visitGuide } from './visit.ts';

const ACTOR = 'http://example.org/visit/ActorDefinition/';
const PATIENT = `${VISIT}visit-patient`;
let guides, model, warnings;

const compile = (more = {}, options = {}) =>
  compileForm(guides, { id: 'visit', profile: `${VISIT}visit-bundle`, ...more }, options);

function at(kind, ...keys) {
  let field = { shape: kind } as any;
  for (const key of keys) field = fieldOf(model.shapes[field.shape], key);
  return field;
}

beforeAll(async () => {
  const nurse = {
    resourceType: 'ActorDefinition',
    id: 'nurse',
    url: `${ACTOR}nurse`,
    derivedFrom: [`${ACTOR}creator-L2`],
  };
  guides = await visitGuide([nurse]);
  ({ model, warnings } = compile());
});

describe('constraints', () => {
  it("narrows a plain target to the Bundle's slice for it", () => {
    expect(at(model.root, 'subject')).toMatchObject({
      min: 1,
      show: 'L1',
      targets: ['visit-patient'],
    });
  });

  it('takes on what an imposed profile requires, joining slices that fix the same value', () => {
    expect(at('visit-patient', 'gender').min).toBe(1);
    expect(at('visit-patient', 'identifier:regionalCard')).toBeUndefined();
    expect(at('visit-patient', 'identifier:card').min).toBe(1);
    expect(at('visit-patient', 'identifier:card', 'period').min).toBe(1);
  });

  it("fills in a datatype profile's fixed values and keeps its limits", () => {
    expect(at('visit-patient', 'identifier:card', 'system')).toMatchObject({
      silent: true,
      pattern: 'http://example.org/visit/card',
    });
    expect(at('visit-patient', 'identifier:card', 'value')).toMatchObject({ min: 1, maxLength: 8 });
  });

  it('gives a re-slice the values of its slice, and closed slicing no rest', () => {
    expect(at('visit-patient', 'telecom:phone/mobile', 'system').pattern).toBe('phone');
    expect(at('visit-patient', 'telecom:phone/mobile', 'use').pattern).toBe('mobile');
    expect(at('visit-patient', 'telecom:phone')).toMatchObject({ min: 0, max: 2 });
    expect(at('visit-patient', 'telecom')).toBeUndefined();
  });

  it('names the parts of a complex extension, and extensions on primitives', () => {
    expect(at('visit-patient', 'extension:escort', 'extension:name', 'valueString').type).toBe(
      'string',
    );
    expect(at('visit-patient', 'extension:escort', 'extension:name', 'url').fixed).toBe('name');
    expect(at('visit-patient', 'birthDate', 'extension:estimated', 'valueBoolean').type).toBe(
      'boolean',
    );
  });

  it('keeps the other types of an openly sliced choice, and asks what a pattern leaves open', () => {
    expect(at('visit-weight', 'valueString').group).toBe('value[x]');
    expect(at('visit-weight', 'valueQuantity', 'code')).toMatchObject({
      silent: true,
      pattern: 'kg',
    });
    expect(at('visit-weight', 'valueQuantity', 'value').show).toBe('L1');
    expect(at('visit-weight', 'method').silent).toBeUndefined();
    expect(at('visit-weight', 'code').silent).toBe(true);
  });

  it('follows content references without end', () => {
    expect(at('visit-weight', 'component', 'referenceRange', 'low').type).toBe('Quantity');
    expect(at(model.root, 'section', 'section', 'section', 'section', 'title').type).toBe('string');
  });

  it('wires the patient and author, names the record, and marks contained targets', () => {
    expect(at('visit-request', 'subject')).toMatchObject({ wire: 'subject', silent: true });
    expect(at('visit-request', 'requester').wire).toBe('author');
    expect(at('visit-request', 'identifier').auto).toBe('record-id');
    expect(at('visit-request', 'medicationReference')).toMatchObject({
      contained: true,
      targets: ['Medication'],
    });
  });

  it('offers nothing that is forbidden or unsupported, and carries invariants', () => {
    expect(at('visit-patient', 'photo')).toBeUndefined();
    expect(at('visit-patient', 'link')).toBeUndefined();
    expect(at('visit-patient', 'name').invariants.map(({ key }) => key)).toEqual(['visit-1']);
  });

  it('leaves out a profile that cannot be satisfied, and names the conflict', () => {
    expect(at(model.root, 'section:findings', 'entry').targets).toEqual(['visit-weight']);
    expect(warnings.join('\n')).toMatch(
      /visit-impossible#Observation.value\[x\].*unvalued#Observation.value\[x\]/,
    );
  });
});

describe('obligations', () => {
  it('finds the levels and the obligation profile, and shows a field from its level without requiring it', () => {
    expect(model.levels.map(({ id }) => id)).toEqual(['L2', 'L3']);
    expect(at('visit-patient', 'maritalStatus')).toMatchObject({ show: 'L2', min: 0 });
    expect(at('visit-patient', 'address').show).toBe('L3');
    expect(at('visit-patient', 'communication').show).toBe('L1');
  });

  it("shows nothing for MAY or for a consumer's obligation", () => {
    expect(at('visit-patient', 'generalPractitioner').show).toBeUndefined();
    expect(at('visit-patient', 'active').show).toBeUndefined();
  });

  it('reports each level exactly, with composites spelled out', () => {
    expect(listObligations(model, 'L2').map(({ path }) => path)).toEqual(['subject.maritalStatus']);
    const district = listObligations(model, 'L3').find(
      ({ path }) => path === 'subject.address.district',
    );
    expect(district.codes).toContain('SHALL:able-to-populate');
  });

  it('binds an actor by the obligations of the actor that it derives from', () => {
    const own = compile({}, { actors: [`${ACTOR}nurse`] }).model;
    expect(listObligations(own).map(({ element }) => element)).toEqual(['Patient.maritalStatus']);
  });
});

describe('a document definition', () => {
  const step = (path) => ({
    steps: [{ id: 'one', label: { en: 'One' }, blocks: [{ widget: 'field', path }] }],
  });

  it('gets a place for every field that its steps leave out', () => {
    const rests = compile(step('subject.gender')).model.steps[0].blocks.slice(1) as any[];
    expect(rests.find(({ path }) => path === '').keys).toContain('section:findings');
    const { keys } = rests.find(({ path }) => path === 'subject');
    expect(keys).toContain('identifier:card');
    expect(keys).not.toContain('gender');
  });

  it.each([
    [step('subject.sex'), /subject.sex: no field sex/],
    [{ fields: { [PATIENT]: { sex: { show: 'L1' } } } }, /visit-patient: no field sex/],
    [{ fields: { [`${VISIT}nothing`]: { a: {} } } }, /no package holds the profile .*nothing/],
    [
      { fields: { [PATIENT]: { gender: { show: 'never' } } } },
      /Patient.gender.*hides a required field/,
    ],
    [{ sections: ['section:none'] }, /no section section:none/],
    [
      { ...step('subject'), fields: { [PATIENT]: { maritalStatus: { show: 'never' } } } },
      /visit-patient-duties#Patient.maritalStatus: a SHALL obligation has no control/,
    ],
  ])('fails the build for %j', (definition, message) => {
    expect(() => compile(definition)).toThrow(message);
  });
});
