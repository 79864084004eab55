import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileCodeSystem, expandValueSet } from '../../../src/lib/compiler/value-sets/expand.ts';
import { offered } from '../../../src/lib/terminology/concepts.ts';

const PAIN = 'https://example.org/pain';
const ABSENT = 'https://example.org/absent';
const parent = (valueCode) => ({ code: 'subsumedBy', valueCode });

const pain = {
  resourceType: 'CodeSystem',
  url: PAIN,
  version: '2',
  content: 'complete',
  property: [{ code: 'region' }],
  concept: [
    {
      code: 'any',
      property: [{ code: 'notSelectable', valueBoolean: true }],
      concept: [
        { code: 'chest', display: 'Chest', property: [{ code: 'region', valueCode: 'trunk' }] },
        { code: 'head', display: 'Head', concept: [{ code: 'migraine' }] },
      ],
    },
    { code: 'angina', property: [parent('chest')] },
    { code: 'old', property: [{ code: 'status', valueCode: 'retired' }] },
  ],
};

const valueSet = (url, compose, more = {}) => ({ resourceType: 'ValueSet', url, compose, ...more });
const listed = (system, ...codes) => ({ system, concept: codes.map((code) => ({ code })) });

function expand(compose, others: any[] = [], more = {}, options = {}) {
  const all = [pain, valueSet('urn:vs', compose, more), ...others];
  const find = (type, url) => all.find((each) => each.resourceType === type && each.url === url);
  return expandValueSet('urn:vs|1', find, options)!;
}
const codes = (set) => set.concepts.map(({ code }) => code).join(' ');

describe('filters', () => {
  it.each([
    ['concept', 'is-a', 'chest', 'chest angina'],
    ['concept', 'descendent-of', 'any', 'chest head migraine angina'],
    ['concept', 'is-not-a', 'any', 'old'],
    ['concept', 'generalizes', 'angina', 'any chest angina'],
    ['concept', 'in', 'head, old', 'head old'],
    ['code', 'regex', 'a.*', 'any angina'],
    ['parent', '=', 'any', 'chest head'],
    ['region', '=', 'trunk', 'chest'],
    ['region', 'exists', 'true', 'chest'],
    ['region', 'not-in', 'trunk', 'any head migraine angina old'],
  ])('%s %s %s', (property, op, value, expected) => {
    const set = expand({ include: [{ system: PAIN, filter: [{ property, op, value }] }] });
    expect([codes(set), set.open]).toEqual([expected, undefined]);
  });

  it.each([
    ['colour', '=', 'red'],
    ['code', 'regex', '('],
    ['concept', 'is-a', 'from-another-version'],
  ])('leaves the system open when it cannot evaluate %s %s %s', (property, op, value) => {
    const set = expand({ include: [{ system: PAIN, filter: [{ property, op, value }] }] });
    expect(set).toEqual({ url: 'urn:vs', concepts: [], open: [PAIN] });
  });
});

describe('what is known of a value set', () => {
  it('keeps headings and retired codes as members, and does not offer them', () => {
    const set = expand({ include: [{ system: PAIN }] });
    expect(codes(set)).toBe('any chest head migraine angina old');
    expect(codes({ concepts: offered(set) })).toBe('chest head migraine angina');
    expect(codes(expand({ inactive: false, include: [listed(PAIN, 'old', 'head')] }))).toBe('head');
  });

  it('drops a listed code that its complete system lacks, unless another version is meant', () => {
    expect(codes(expand({ include: [listed(PAIN, 'head', 'knee')] }))).toBe('head');
    expect(codes(expand({ include: [{ ...listed(PAIN, 'knee'), version: '3' }] }))).toBe('knee');
  });

  it('says that all of an absent system belongs, but for what is excluded', () => {
    expect(expand({ include: [{ system: ABSENT }], exclude: [listed(ABSENT, 'x')] })).toMatchObject(
      {
        open: [ABSENT],
        whole: [ABSENT],
        excluded: [{ system: ABSENT, code: 'x' }],
      },
    );
  });

  it('is open to anything through a missing or circular import', () => {
    expect(expand({ include: [{ valueSet: ['urn:missing'] }] }).open).toEqual(['*']);
    expect(expand({ include: [{ valueSet: ['urn:vs'] }] }).open).toEqual(['*']);
    expect(expandValueSet('urn:missing', () => undefined)).toBeUndefined();
  });

  it('intersects the imports of one rule, contained ones included', () => {
    const contained = [
      { ...valueSet(undefined, { include: [listed(PAIN, 'head', 'old')] }), id: 'b' },
    ];
    const other = valueSet('urn:a', { include: [listed(PAIN, 'head', 'chest')] });
    expect(
      codes(expand({ include: [{ valueSet: ['urn:a', '#b'] }] }, [other], { contained })),
    ).toBe('head');
  });

  it('trusts a lone expansion only when it is whole', () => {
    const contains = [{ system: ABSENT, code: 'x' }];
    expect(expand(undefined, [], { expansion: { contains } }).open).toBeUndefined();
    expect(expand(undefined, [], { expansion: { contains, total: 2 } }).open).toEqual(['*']);
  });

  it('never contradicts the expansion that knows every system', () => {
    const SECOND = 'https://example.org/second';
    const second = { ...pain, url: SECOND };
    const system = fc.constantFrom(PAIN, SECOND);
    const code = fc.constantFrom('any', 'chest', 'head', 'migraine', 'angina');
    const rule = fc.oneof(
      fc.record({ system }),
      fc.record({ system, concept: fc.array(fc.record({ code }), { minLength: 1, maxLength: 3 }) }),
      fc.tuple(system, code).map(([system, value]) => ({
        system,
        filter: [{ property: 'concept', op: 'is-a', value }],
      })),
    );
    const composeOf = (rules) =>
      fc.record({
        include: fc.array(rules, { minLength: 1, maxLength: 3 }),
        exclude: fc.array(rules, { maxLength: 2 }),
      });
    const importing = fc.oneof(
      rule,
      fc.constant({ valueSet: ['urn:inner'] }),
      rule.map((each) => ({ ...each, valueSet: ['urn:inner'] })),
    );
    const property = fc.property(
      composeOf(importing),
      composeOf(rule),
      fc.boolean(),
      (outer, innerCompose, hidesInner) => {
        const inner = valueSet('urn:inner', innerCompose);
        const truth = expand(outer, [second, inner]);
        const partial = expand(outer, hidesInner ? [] : [inner]);
        expect(truth.open).toBeUndefined();
        for (const system of [PAIN, SECOND]) {
          for (const { code } of compileCodeSystem(pain).concepts) {
            const within = (list: any[] = []) =>
              list.some((each) => each.system === system && each.code === code);
            const isOpen =
              partial.open?.some((each) => each === system || each === '*') &&
              !within(partial.excluded);
            const claim =
              within(partial.concepts) ||
              (isOpen ? partial.whole?.includes(system) || undefined : false);
            if (claim !== undefined)
              expect(claim, `${system} ${code}`).toBe(within(truth.concepts));
          }
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 500 });
  });
});

describe('labels', () => {
  const supplement = {
    resourceType: 'CodeSystem',
    url: 'urn:czech',
    supplements: `${PAIN}|2`,
    language: 'cs',
    concept: [{ code: 'head', display: 'Hlava' }],
  };
  const head = { system: PAIN, code: 'head', display: 'Head', labels: { cs: 'Hlava' } };

  it('come from a supplement, named or loaded, and leave the display alone', () => {
    const extension = [
      {
        url: 'http://hl7.org/fhir/StructureDefinition/valueset-supplement',
        valueCanonical: 'urn:czech',
      },
    ];
    const compose = { include: [listed(PAIN, 'head')] };
    expect(expand(compose, [supplement], { extension }).concepts).toEqual([head]);
    expect(expand(compose, [], {}, { supplements: () => [supplement] }).concepts).toEqual([head]);
  });

  it('come from designations, but not from a definition', () => {
    const designation = [
      { language: 'cs', use: { code: 'definition' }, value: 'Bolest v oblasti hlavy.' },
      { language: 'cs-CZ', value: 'Hlava' },
    ];
    const concept = [{ code: 'head', display: 'Bonce', designation }];
    expect(expand({ include: [{ system: PAIN, concept }] }).concepts).toEqual([head]);
  });
});

it('compiles a code system with its hierarchy, and a fragment as incomplete', () => {
  const { complete, concepts } = compileCodeSystem({ ...pain, content: 'fragment' });
  expect(complete).toBe(false);
  expect(concepts.find(({ code }) => code === 'angina')).toEqual({
    code: 'angina',
    parents: ['chest'],
  });
});
