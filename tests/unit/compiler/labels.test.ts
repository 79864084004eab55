import { describe, expect, it } from 'vitest';
import { labelKinds } from '../../../src/lib/compiler/form/kind-labels.ts';

/** The labels of profiles from the package `org.example.zz.visit`, all offered by one field. */
function labels(type, ...titles) {
  const kinds = titles.map((title, number) => ({
    id: `k${number}`,
    profile: {
      type,
      url: `http://example.org/${number}`,
      constraint: true,
      package: 'org.example.zz.visit#1.0.0',
      title: typeof title === 'string' ? { en: title } : title,
    },
  }));
  const shapes: any = Object.fromEntries(kinds.map(({ id }) => [id, { fields: [] }]));
  shapes.section = { fields: [{ targets: kinds.map(({ id }) => id) }] };
  labelKinds({ kinds: new Map(kinds.map((kind) => [kind.id, kind])), shapes } as any);
  return kinds.map(({ id }) => shapes[id].label);
}

describe("a kind's label", () => {
  it.each([
    ['Observation', 'Observation: Skin fold (ZZ VISIT)', 'Skin fold'],
    ['Observation', 'ZZ Core Skin Fold Observation', 'Skin Fold'],
    ['Observation', 'Pain at first visit', 'Pain at first visit'],
    ['Observation', 'Glucose (fasting)', 'Glucose (fasting)'],
    ['Observation', 'NEWS2 Observation', 'Finding or measurement (NEWS2)'],
    ['Observation', 'Observation Social History - Tobacco Use', 'Tobacco use'],
    ['Observation', 'Base excess', 'Base excess'],
    ['Observation', 'Core temperature (ZZ)', 'Core temperature'],
    ['Observation', 'Lipid profile', 'Lipid profile'],
    ['Observation', 'Partner - Tobacco use', 'Partner - Tobacco use'],
    ['Condition', 'ZZ Base Condition Profile', 'Diagnosis'],
    ['Condition', 'Condition (ZZ)', 'Diagnosis'],
    ['AllergyIntolerance', 'Allergy Intolerance: VISIT', 'Allergy'],
    ['MedicationRequest', 'PRE MedicationRequest', 'Medicine prescribed'],
    ['Device', 'Implanted Device', 'Implanted Device'],
    ['Practitioner', 'Practitioner: Laboratory Report', 'Health professional'],
  ])('for a %s titled "%s" is "%s"', (type, title, expected) => {
    expect(labels(type, title, 'Something else')[0].en).toBe(expected);
  });

  it("has the guide's translation before Obligo's", () => {
    const [label] = labels('Observation', { en: 'Tobacco use', cs: 'Tabák (ZZ)' }, 'Other');
    expect(label).toMatchObject({ cs: 'Tabák', de: 'Tabakkonsum' });
  });

  it('tells apart two that would read the same', () => {
    const czech = (...given: [string, string, string]) => labels(...given).map(({ cs }) => cs);
    expect(czech('Condition', 'Condition (ZZ)', 'Condition (ZZ core)')).toEqual([
      'Diagnóza',
      'Diagnóza (ZZ core)',
    ]);
    expect(czech('Patient', 'Patient', 'Patient: Animal')).toEqual(['Pacient', 'Pacient (Zvíře)']);
  });
});
