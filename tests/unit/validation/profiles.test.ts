import { describe, expect, it } from 'vitest';
import {
  brief,
  collection,
  CORE,
  errorsAgainst,
  invariant,
  observation,
  OWN,
  patient,
  pointingAt,
  profile,
  slicedBy,
  to,
  UCUM,
  validatorWith,
} from './fixtures.ts';

const A = 'https://ids.test/a';
const B = 'https://ids.test/b';
const identified = (...systems) => patient({ identifier: systems.map((system) => ({ system })) });

describe('element rules', () => {
  const married = { coding: [{ system: A, code: 'M' }] };
  const mass = (value, code) => observation({ valueQuantity: { value, system: UCUM, code } });
  const heavy = {
    'value[x]': {
      type: [{ code: 'Quantity' }],
      minValueQuantity: { value: 1, system: UCUM, code: 'kg' },
    },
  };

  it.each([
    [{ name: { min: 2 } }, patient({ name: [{ text: 'a' }] }), ['too-few Patient.name']],
    [{ identifier: { max: '1' } }, identified(A, B), ['too-many Patient.identifier[1]']],
    [
      { maritalStatus: { patternCodeableConcept: married } },
      patient({
        maritalStatus: { coding: [{ system: B, code: 'x' }, ...married.coding], text: 'a' },
      }),
      [],
    ],
    [
      { maritalStatus: { patternCodeableConcept: married } },
      patient({ maritalStatus: { coding: [{ system: A, code: 'x' }] } }),
      ['pattern Patient.maritalStatus.coding[0].code'],
    ],
    [
      { maritalStatus: { fixedCodeableConcept: married } },
      patient({ maritalStatus: { ...married, text: 'a' } }),
      ['fixed-extra Patient.maritalStatus.text'],
    ],
    [
      { 'name.text': { maxLength: 2 } },
      patient({ name: [{ text: '🚑🚑' }, { text: 'abc' }] }),
      ['too-long Patient.name[1].text'],
    ],
    [
      { birthDate: { minValueDate: '1900-01-01' } },
      patient({ birthDate: '1899' }),
      ['below-minimum Patient.birthDate'],
    ],
    [heavy, mass(1500, 'g'), []],
    [heavy, mass(500, 'g'), ['below-minimum Observation.value.ofType(Quantity).value']],
    [heavy, observation({ valueString: 'a' }), ['type Observation.value.ofType(string)']],
    [
      { '': invariant('gender.exists()'), gender: { min: 1 } },
      patient(),
      ['required Patient.gender'],
    ],
    [{ '': invariant('active') }, patient(), ['invariant Patient']],
  ])('case %#', async (elements, resource, expected) => {
    expect(await errorsAgainst([profile('p', resource.resourceType, elements)], resource)).toEqual(
      expected,
    );
  });

  it('follows meta.profile and imposed profiles', async () => {
    const extension = [
      { url: `${CORE}structuredefinition-imposeProfile`, valueCanonical: `${OWN}named` },
    ];
    const validator = await validatorWith([
      profile('p', 'Patient', { active: { min: 1 } }, { extension }),
      profile('named', 'Patient', { name: { min: 1 } }),
    ]);
    const findings = validator.validate(patient({ meta: { profile: [`${OWN}p`, `${OWN}none`] } }));
    expect(brief(findings)).toEqual(['required Patient.active', 'required Patient.name']);
    expect(brief(findings, 'warning')).toEqual(['profile-not-checked Patient.meta.profile[1]']);
    expect(brief(validator.validate(patient(), { profiles: [`${OWN}none`] }))).toEqual([
      'profile-unknown Patient',
    ]);
  });

  it.each([
    'name.all($this is Nonsense)',
    'name.(',
    "gender.memberOf('https://lists.test/none')",
    'name.text.length() > 0',
  ])('reports that %s cannot be evaluated', async (expression) => {
    const validator = await validatorWith([profile('p', 'Patient', { '': invariant(expression) })]);
    const resource = patient({ gender: 'male', name: [{ text: 'a' }, { text: 'b' }] });
    const findings = await validator.validateAsync(resource, { profiles: [`${OWN}p`] });
    expect(brief(findings, 'warning')).toEqual(['invariant-not-checked Patient']);
  });
});

describe('slicing', () => {
  const bySystem = (more) => ({
    identifier: slicedBy('value', 'system', more),
    'identifier:a': { min: 1, max: '1' },
    'identifier:a.system': { fixedUri: A },
    'identifier:b': { patternIdentifier: { system: B } },
  });
  const resliced = {
    ...bySystem(),
    'identifier:a': slicedBy('exists', 'period'),
    'identifier:a/dated': { max: '1' },
    'identifier:a/dated.period': { min: 1 },
    'identifier:a/dated.value': { min: 1 },
  };
  const byExtension = {
    name: slicedBy('value', `extension('${CORE}language').value.ofType(code)`),
    'name:czech': { min: 1 },
    'name:czech.extension:language': {
      min: 1,
      type: [{ code: 'Extension', profile: [`${CORE}language`] }],
    },
    'name:czech.extension:language.value[x]': { fixedCode: 'cs' },
  };
  const named = (valueCode) =>
    patient({ name: [{ text: 'a', extension: [{ url: `${CORE}language`, valueCode }] }] });
  const byType = {
    'value[x]': slicedBy('type', '$this'),
    'value[x]:valueString': { type: [{ code: 'string' }], maxLength: 1 },
  };
  const other = 'https://ids.test/other';

  it.each([
    [bySystem(), identified(B, other, A), []],
    [bySystem(), identified(B), ['slice-required Patient.identifier']],
    [bySystem(), identified(A, A), ['too-many Patient.identifier[1]']],
    [bySystem(), identified('not a uri'), ['format-uri Patient.identifier[0].system']],
    [bySystem({ rules: 'closed' }), identified(other), ['slice-closed Patient.identifier[0]']],
    [bySystem({ ordered: true }), identified(B, A), ['slice-order Patient.identifier[1]']],
    [bySystem({ rules: 'openAtEnd', ordered: true }), identified(A, other), []],
    [
      bySystem({ rules: 'openAtEnd', ordered: true }),
      identified(other, A),
      ['slice-order Patient.identifier[1]'],
    ],
    [
      { ...bySystem(), 'identifier:b': { patternIdentifier: { system: A } } },
      identified(A),
      ['slice-ambiguous Patient.identifier[0]'],
    ],
    [resliced, identified(A), []],
    [
      resliced,
      patient({ identifier: [{ system: A, period: { start: '2026' } }] }),
      ['required Patient.identifier[0].value'],
    ],
    [byExtension, named('cs'), []],
    [byExtension, named('en'), ['slice-required Patient.name']],
    [byType, observation({ valueString: 'ab' }), ['too-long Observation.value.ofType(string)']],
    [
      {
        ...byType,
        'value[x]': { ...byType['value[x]'], type: [{ code: 'string' }, { code: 'boolean' }] },
      },
      observation({ valueBoolean: true }),
      [],
    ],
  ])('case %#', async (elements, resource, expected) => {
    expect(await errorsAgainst([profile('p', resource.resourceType, elements)], resource)).toEqual(
      expected,
    );
  });
});

describe('profiles across references', () => {
  const entry = (name, code) => ({ type: [{ code, profile: [OWN + name] }] });
  const definitions = [
    profile('bundle', 'Bundle', {
      entry: slicedBy('profile', 'resource', { rules: 'closed' }),
      'entry:person': { min: 1 },
      'entry:person.resource': entry('person', 'Patient'),
      'entry:panel': { min: 1 },
      'entry:panel.resource': entry('panel', 'Observation'),
      'entry:pain': {},
      'entry:pain.resource': entry('pain', 'Observation'),
    }),
    profile('person', 'Patient', { gender: { min: 1 } }),
    profile('panel', 'Observation', {
      code: { patternCodeableConcept: { text: 'panel' } },
      subject: pointingAt('person'),
      hasMember: slicedBy('pattern', 'resolve().code', { rules: 'closed' }),
      'hasMember:pain': { min: 1, ...pointingAt('pain') },
    }),
    profile('pain', 'Observation', {
      code: { patternCodeableConcept: { text: 'pain' } },
      subject: pointingAt('person'),
      'value[x]': { min: 1 },
    }),
  ];
  const bundle = (person = {}, pain = {}) =>
    collection(
      patient({ gender: 'male', ...person }),
      observation({ code: { text: 'panel' }, subject: to(0), hasMember: [to(2)] }),
      observation({ code: { text: 'pain' }, subject: to(0), valueInteger: 3, ...pain }),
    );

  it('accepts a Bundle whose entries all conform', async () => {
    expect(await errorsAgainst(definitions, bundle())).toEqual([]);
  });

  it('names one wrong field once, although everything that leads to it fails its slice', async () => {
    expect(await errorsAgainst(definitions, bundle({ gender: undefined }))).toEqual([
      'required Bundle.entry[0].resource.gender',
    ]);
    expect(await errorsAgainst(definitions, bundle({}, { valueInteger: undefined }))).toEqual([
      'required Bundle.entry[2].resource.value',
    ]);
  });

  const chained = profile('link', 'Observation', {
    hasMember: pointingAt('link'),
    issued: { min: 1 },
  });
  const link = (next, more = {}) =>
    observation({ issued: '2026-01-01T00:00:00Z', hasMember: [to(next)], ...more });

  it('does not let a circle vouch for a member that rests on a faulty one', async () => {
    const asks = (n) => `entry[${n}].resource.conformsTo('${OWN}link')`;
    const neither = profile('p', 'Bundle', {
      '': invariant(`${asks(0)}.not() and ${asks(1)}.not()`),
    });
    expect(
      await errorsAgainst([neither, chained], collection(link(1, { issued: undefined }), link(0))),
    ).toEqual([]);
    expect(await errorsAgainst([neither, chained], collection(link(1), link(0)))).toEqual([
      'invariant Bundle',
    ]);
  });

  it('follows a chain of thousands of references to its end', async () => {
    const links = Array.from({ length: 3000 }, (_, n) => link((n + 1) % 3000));
    links[0].meta = { profile: [`${OWN}link`] };
    delete links[2999].issued;
    const validator = await validatorWith([chained]);
    expect(brief(validator.validate(collection(...links)))).toEqual([
      'required Bundle.entry[2999].resource.issued',
    ]);
  });
});
