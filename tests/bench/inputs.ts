const UCUM = 'http://unitsofmeasure.org';
const coded = (system, code) => ({ coding: [{ system, code }] });
const urn = (number) => `urn:uuid:00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;

/** A valid Bundle of plain R4 resources that name no profile. */
export function plainBundle(count: number) {
  const subject = { reference: urn(0) };
  const makers = [
    (number) => ({
      resourceType: 'Observation',
      status: 'final',
      code: coded('http://loinc.org', '2339-0'),
      subject,
      effectiveDateTime: '2026-02-03T08:05:00+01:00',
      valueQuantity: { value: 80 + number, unit: 'mg/dL', system: UCUM, code: 'mg/dL' },
    }),
    (number) => ({
      resourceType: 'Condition',
      clinicalStatus: coded('http://terminology.hl7.org/CodeSystem/condition-clinical', 'active'),
      code: { text: `Condition ${number}` },
      subject,
      onsetPeriod: { start: '2025-01-01', end: '2026-01-01' },
    }),
    (number) => ({
      resourceType: 'MedicationRequest',
      status: 'active',
      intent: 'order',
      medicationCodeableConcept: { text: `Medicine ${number}` },
      subject,
      dosageInstruction: [
        { text: 'Twice a day', timing: { repeat: { frequency: 2, period: 1, periodUnit: 'd' } } },
      ],
    }),
  ];
  const patient = {
    resourceType: 'Patient',
    name: [{ family: 'Testová' }],
    gender: 'female',
    birthDate: '1958-02-03',
  };
  const entry = Array.from({ length: count }, (_, number) => ({
    fullUrl: urn(number),
    resource: number ? makers[number % makers.length](number) : patient,
  }));
  return JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry });
}

/** An ordinary EMS report, with rows of vital signs added until its Bundle has this many entries. */
export async function reportWith(obligo, entries: number) {
  const { draft, bundle } = await obligo.example('cz-ems', { seed: 1, language: 'en' });
  const findings = [draft.resources.composition['section:findings']].flat()[0].entry;
  const first = draft.resources[findings[0].$ref].effectiveDateTime;
  const row = findings
    .map(({ $ref }) => draft.resources[$ref])
    .filter((each) => each.effectiveDateTime === first);
  for (let added = 0; added < entries - bundle.entry.length; added++) {
    const minutes = 60 + Math.floor(added / row.length);
    const effectiveDateTime = new Date(Date.parse(first) + minutes * 60_000)
      .toISOString()
      .replace('.000', '');
    draft.resources[`v${added}`] = {
      ...structuredClone(row[added % row.length]),
      effectiveDateTime,
    };
    findings.push({ $ref: `v${added}` });
  }
  delete draft.finalised;
  return draft;
}
