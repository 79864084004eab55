import { beforeAll, expect, it } from 'vitest';
import { codeLabels, labelledCodes } from '../../../src/lib/compiler/labels/code-labels.ts';
import {
  elementLabel,
  labelledElements,
  typeLabel,
} from '../../../src/lib/compiler/labels/labels.ts';
import { CORE } from '../../../src/lib/model/structure.ts';
import { builtIn } from '../../support/workspaces.ts';

const TYPES =
  `Address Annotation Attachment CodeableConcept Coding ContactPoint Dosage HumanName Identifier
  Money Period Quantity Range Ratio Reference SampledData Signature Timing AllergyIntolerance Binary
  BodyStructure CarePlan CareTeam ClinicalImpression Communication Composition Condition Consent Coverage
  Device DeviceUseStatement DiagnosticReport DocumentReference Encounter FamilyMemberHistory Flag Goal
  ImagingStudy Immunization Location Media Medication MedicationAdministration MedicationDispense
  MedicationRequest MedicationStatement Observation Organization Patient Practitioner PractitionerRole
  Procedure Provenance RelatedPerson ServiceRequest Specimen Substance Task`.split(/\s+/);

let catalog;
beforeAll(async () => void ({ catalog } = await builtIn()));

const below = (element) => (element.children ?? []).flatMap((child) => [child.id, ...below(child)]);
const elementsOf = (type) => below(catalog.structure(CORE + type).root);

it('names every element of the types that documents use, in Czech and without jargon', () => {
  const labels = [
    ...TYPES.map((type) => [type, typeLabel(type)]),
    ...TYPES.flatMap(elementsOf).map((id) => [id, elementLabel(id)]),
  ];
  const jargon = /codeable|coding|extension|resource|FHIR|UUID|\bURL\b|[a-z][A-Z][a-z]/;
  expect(
    labels.filter(([, label]: any) => !label?.cs || jargon.test(label.en)).map(([id]) => id),
  ).toEqual([]);
});

it('has no label for an element or code that does not exist', () => {
  const strays = labelledElements().filter((id) => !elementsOf(id.split('.')[0]).includes(id));
  const unknown = labelledCodes().filter((key) => {
    const [system, code] = key.split('|');
    const known = catalog.codeSystem(system);
    return system.includes('hl7.org') && !known?.concepts.some((each) => each.code === code);
  });
  expect([strays, unknown]).toEqual([[], []]);
});

it('prefers the words for one system to those for all statuses', () => {
  expect(
    codeLabels({
      system: 'http://hl7.org/fhir/CodeSystem/medication-statement-status',
      code: 'stopped',
    })?.cs,
  ).toBe('Vysazeno');
  expect(codeLabels({ system: 'http://hl7.org/fhir/event-status', code: 'stopped' })?.cs).toBe(
    'Předčasně ukončeno',
  );
  expect(codeLabels({ system: 'https://example.org/bed-status', code: 'stopped' })).toBeUndefined();
  expect(codeLabels({ system: 'urn:ietf:bcp:47', code: 'uk' })?.cs).toBe('Ukrajinština');
});
