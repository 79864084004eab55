const url = (n: number) => `urn:uuid:00000000-0000-4000-8000-00000000000${n}`;
const UCUM = 'http://unitsofmeasure.org';

/** A document of another kind, from another system, about a made-up patient. */
export function patientSummary() {
  const subject = { reference: url(1) };
  const taking = (text: string, dosage: object, status = 'active') => ({
    resourceType: 'MedicationStatement',
    status,
    subject,
    medicationCodeableConcept: { text },
    dosage: [dosage],
  });
  const drugs = [
    taking('Brilique 90 mg', {
      timing: {
        repeat: { when: ['MORN', 'EVE'], boundsDuration: { value: 12, system: UCUM, code: 'mo' } },
      },
      doseAndRate: [{ doseQuantity: { value: 1, unit: 'tbl' } }],
    }),
    taking('Methotrexat 10 mg', {
      timing: { repeat: { when: ['MORN'], dayOfWeek: ['mon'] } },
      doseAndRate: [{ doseQuantity: { value: 1 } }],
    }),
    taking('Warfarin 5 mg', { text: 'dle INR' }, 'stopped'),
  ];
  const section = {
    code: { coding: [{ system: 'http://loinc.org', code: '10160-0' }] },
    entry: drugs.map((_, index) => ({ reference: url(index + 2) })),
  };
  const resources = [
    {
      resourceType: 'Composition',
      status: 'final',
      date: '2025-01-10',
      subject,
      section: [section],
    },
    {
      resourceType: 'Patient',
      name: [{ family: 'Zkušební', given: ['Jan'] }],
      birthDate: '1958-02-03',
    },
    ...drugs,
  ];
  const entry = resources.map((resource, index) => ({ fullUrl: url(index), resource }));
  return { resourceType: 'Bundle', type: 'document', entry };
}
