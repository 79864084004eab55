import { assemble } from '../../../src/lib/document/assemble.ts';
import { newDraft } from '../../../src/lib/draft/edit.ts';
import { CORE } from '../../../src/lib/model/structure.ts';
import { EXAMPLE, letterGuide, profile } from '../../support/guide-files.ts';
import { workspaceWith } from '../../support/workspaces.ts';

// A made-up guide with one of each thing that assembly has to handle.

export const LOINC = 'http://loinc.org';
export const CARD = 'urn:oid:2.999.1';
export const NOW = '2026-02-03T08:05:00+01:00';

export const coded = (code) => ({ coding: [{ system: LOINC, code }] });
export const slicing = (type, path) => ({ discriminator: [{ type, path }], rules: 'open' });
export const to = (...ids) => [
  { code: 'Reference', targetProfile: ids.map((id) => (/^[A-Z]/.test(id) ? CORE : EXAMPLE) + id) },
];

export function letterProfiles({ composition = {}, patient = {}, reading = {} } = {}) {
  return [
    ...letterGuide({
      extension: { slicing: slicing('value', 'url') },
      'extension:presentedForm': {
        min: 1,
        max: '1',
        type: [{ code: 'Extension', profile: [`${EXAMPLE}presentedForm`] }],
      },
      subject: { min: 1, type: to('member') },
      'section:findings': { max: '1' },
      'section:findings.code': { min: 1, patternCodeableConcept: coded('30954-2') },
      'section:findings.entry': { type: to('reading', 'order') },
      ...composition,
    }),
    profile(
      'presentedForm',
      'Extension',
      {
        url: { fixedUri: `${EXAMPLE}presentedForm` },
        'value[x]': { min: 1, type: [{ code: 'Attachment' }] },
      },
      { context: [{ type: 'element', expression: 'Composition' }] },
    ),
    profile('member', 'Patient', {
      identifier: { min: 1, slicing: slicing('value', 'system') },
      'identifier:card': { min: 1, max: '1' },
      'identifier:card.system': { min: 1, fixedUri: CARD },
      'identifier:card.value': { min: 1, maxLength: 12 },
      ...patient,
    }),
    profile('reading', 'Observation', {
      status: { patternCode: 'final' },
      code: { patternCodeableConcept: coded('2339-0') },
      subject: { min: 1, type: to('member') },
      'value[x]': { type: [{ code: 'Quantity' }, { code: 'string' }] },
      ...reading,
    }),
    profile('order', 'MedicationRequest', {
      status: { patternCode: 'active' },
      intent: { patternCode: 'order' },
      'medication[x]': { type: [{ ...to('Medication')[0], aggregation: ['contained'] }] },
    }),
  ];
}

export async function letterForm(resources = letterProfiles(), definition = {}) {
  const workspace = await workspaceWith({
    resources,
    definitions: [
      {
        id: 'letter',
        profile: `${EXAMPLE}letter`,
        languages: ['en', 'cs'],
        levels: { L1: [], L2: [], L3: [`${EXAMPLE}creator`] },
        fields: { [`${EXAMPLE}reading`]: { valueQuantity: { plausible: { min: 1, max: 40 } } } },
        ...definition,
      },
    ],
  });
  return { model: workspace.form('letter'), catalog: workspace.catalog };
}

/** A complete draft, with one reading and one order among its findings. */
export function letter(model, more = {}): any {
  return newDraft(model, {
    id: '0b9c2f0e-6f0a-4d52-8f3c-3d1b7e5a9c11',
    resources: {
      composition: {
        resourceType: 'Composition',
        $kind: model.root,
        subject: { $ref: 'patient' },
        author: [{ $ref: 'doctor' }],
        'section:note': { text: { $text: 'Feels <b>well</b> & walks' } },
        'section:findings': { entry: [{ $ref: 'glucose' }, { $ref: 'order' }] },
      },
      patient: {
        resourceType: 'Patient',
        $kind: 'member',
        'identifier:card': { value: 'A1' },
        name: [{ family: 'Test' }],
      },
      doctor: { resourceType: 'Practitioner', $kind: 'Practitioner', name: [{ family: 'Doctor' }] },
      glucose: {
        resourceType: 'Observation',
        $kind: 'reading',
        valueQuantity: { value: '5.50', unit: 'mmol/L' },
      },
      order: {
        resourceType: 'MedicationRequest',
        $kind: 'order',
        medicationReference: { $ref: 'drug' },
      },
      drug: { resourceType: 'Medication', $kind: 'Medication', code: { text: 'Metformin' } },
    },
    ...more,
  });
}

export const bundleOf = (model, draft, options = {}): any =>
  assemble(model, draft, { now: NOW, ...options }).bundle;

export const resourceOf = (bundle, type): any =>
  bundle.entry.find(({ resource }) => resource.resourceType === type)?.resource;

/** Makes an element one that the L3 creator must be able to populate. */
export const obliged = {
  extension: [
    {
      url: `${CORE}obligation`,
      extension: [
        { url: 'code', valueCode: 'SHALL:able-to-populate' },
        { url: 'actor', valueCanonical: `${EXAMPLE}creator` },
      ],
    },
  ],
};
