const subject = { reference: 'Patient/p1' };
const order = (id, text, more = {}) => ({
  resourceType: 'MedicationRequest',
  id,
  status: 'active',
  intent: 'order',
  subject,
  medicationCodeableConcept: text && { text },
  dosageInstruction: [{ text: '1-0-1' }],
  ...more,
});

/** What a hospital system holds on one made-up patient. */
export const HOSPITAL = [
  {
    resourceType: 'Patient',
    id: 'p1',
    extension: [{ url: 'http://example.org/ward-bed', valueString: '12' }],
    name: [{ family: 'Testová', given: ['Eva'] }],
    gender: 'female',
    birthDate: '1958-02-03',
  },
  { resourceType: 'Patient', id: 'p2' },
  { resourceType: 'Practitioner', id: 'doctor', name: [{ family: 'Zkušební', given: ['Jan'] }] },
  {
    resourceType: 'Encounter',
    id: 'e1',
    identifier: [{ value: 'H-2026-17' }],
    status: 'in-progress',
    class: { system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode', code: 'IMP' },
    subject,
    period: { start: '2026-02-01T10:00:00+01:00' },
  },
  { resourceType: 'Medication', id: 'm1', code: { text: 'Drug D' } },
  order('r1', 'Drug A'),
  order('r2', 'Drug B'),
  order('r3', 'Drug C'),
  order('r4', undefined, { medicationReference: { reference: 'Medication/m1' } }),
  order('r5', 'Stopped drug', { status: 'stopped' }),
  order('r6', 'Forbidden drug', { doNotPerform: true }),
  order('r7', 'Another patient’s', { subject: { reference: 'Patient/p2' } }),
  {
    resourceType: 'MedicationStatement',
    id: 's1',
    status: 'active',
    subject,
    medicationCodeableConcept: { text: 'Drug E' },
  },
];
