import type { FieldsOptions } from '../../../src/lib/model/definition.ts';
import {
  ALLERGIES,
  CORE,
  COURSE,
  DIAGNOSES,
  DISCHARGE_DRUGS,
  HDR,
  INSTRUCTIONS,
  SECTIONS,
  STARTER,
  STAY_DRUGS,
} from './names.ts';

const STAFF = [`${CORE}cz-practitioner-core`, `${CORE}cz-practitionerrole-core`];
const HOSPITAL = `${CORE}cz-organization-core`;
const REMARKS = { cs: 'Poznámka', en: 'Remarks' };

// What a ward records is on offer at every level. Below its section's level it reaches the PDF only.
const sections: FieldsOptions = {
  ...Object.fromEntries(SECTIONS.map((key) => [`${key}.section`, { show: 'never' }])),
  [COURSE]: { label: { cs: 'Průběh hospitalizace', en: 'Hospital course' } },
  [`${COURSE}.text`]: { label: { cs: 'Průběh hospitalizace', en: 'Hospital course' } },
  [`${COURSE}.entry`]: {
    label: { cs: 'Komplikace během hospitalizace', en: 'Complications during the stay' },
    targets: ['complication'],
  },
  [DIAGNOSES]: { label: { cs: 'Diagnózy', en: 'Diagnoses' } },
  [`${DIAGNOSES}.entry`]: { label: { cs: 'Diagnóza', en: 'Diagnosis' }, show: 'L1' },
  [`${DIAGNOSES}.text`]: {
    label: { cs: 'Diagnózy vlastními slovy', en: 'Diagnoses in your own words' },
  },
  [ALLERGIES]: { label: { cs: 'Alergie', en: 'Allergies' } },
  [`${ALLERGIES}.entry:allergyIntolerance`]: {
    label: { cs: 'Alergie', en: 'Allergy' },
    show: 'L1',
  },
  [`${ALLERGIES}.entry`]: { show: 'never' },
  [`${ALLERGIES}.text`]: { label: REMARKS },
  [STAY_DRUGS]: { label: { cs: 'Léky za hospitalizace', en: 'Medication during the stay' } },
  [`${STAY_DRUGS}.entry`]: {
    label: { cs: 'Lék za hospitalizace', en: 'Drug given during the stay' },
    show: 'L1',
    targets: ['stay-drug', 'dose-given', 'stay-order', 'supply'],
  },
  [`${STAY_DRUGS}.text`]: { label: REMARKS },
  [DISCHARGE_DRUGS]: { label: { cs: 'Léky při propuštění', en: 'Discharge medication' } },
  [`${DISCHARGE_DRUGS}.entry`]: {
    label: { cs: 'Lék při propuštění', en: 'Discharge drug' },
    show: 'L1',
    targets: ['discharge-drug', 'prescription', 'supply'],
  },
  [`${DISCHARGE_DRUGS}.text`]: { label: REMARKS },
  [INSTRUCTIONS]: { label: { cs: 'Doporučení', en: 'Instructions' } },
  [`${INSTRUCTIONS}.text`]: {
    label: { cs: 'Doporučení', en: 'Instructions' },
    help: {
      cs: 'Režim, dieta, kontroly a kdy vyhledat lékaře.',
      en: 'Activity, diet, follow-up, and when to see a doctor.',
    },
  },
  [`${INSTRUCTIONS}.entry`]: {
    label: { cs: 'Přiložený leták', en: 'Enclosed leaflet' },
    targets: ['http://hl7.org/fhir/StructureDefinition/DocumentReference'],
  },
};

export const headerFields: Record<string, FieldsOptions> = {
  [`${HDR}cz-composition-hdr`]: {
    ...sections,
    author: {
      label: { cs: 'Propouštějící lékař', en: 'Discharging doctor' },
      targets: [...STAFF, HOSPITAL],
    },
    attester: {
      label: { cs: 'Schválil', en: 'Approved by' },
      help: {
        cs: 'Vyplňte, jen když zprávu schvaluje ještě někdo jiný než její autor.',
        en: 'Only if somebody other than the author approves the report too.',
      },
    },
    'attester.mode': { default: 'legal' },
    'attester.party': { targets: [...STAFF, HOSPITAL] },
    custodian: { wire: 'encounter.serviceProvider' },
    category: {
      default: {
        coding: [{ system: 'http://loinc.org', code: '18842-5', display: 'Discharge summary' }],
      },
      show: 'more',
    },
    confidentiality: { default: 'N' },
    'extension:compositionVersionR5': {
      label: { cs: 'Verze zprávy', en: 'Version of the report' },
    },
    'extension:basedOn': { show: 'never' },
  },
  [`${CORE}cz-patient-core`]: {
    'identifier:CPOJ': { show: 'more' },
    'identifier:OP': { show: 'more' },
    'identifier:PAS': { show: 'more' },
  },
  [HOSPITAL]: { 'identifier:ICZ': { show: 'more' }, 'identifier:ICP': { show: 'more' } },
  [`${CORE}cz-address`]: {
    'extension:addressPoint': {
      label: { cs: 'Kód adresního místa (RÚIAN)', en: 'Address point code (RÚIAN)' },
    },
    'extension:permanentResidence': { label: { cs: 'Trvalé bydliště', en: 'Permanent residence' } },
    'extension:permanentResidence.value[x]': { types: ['boolean'] },
    'country.extension:countryCode': { label: { cs: 'Kód státu', en: 'Country code' } },
  },
  [`${HDR}cz-encounter-hdr`]: {
    status: { default: 'finished', show: 'more' },
    class: {
      label: { cs: 'Druh péče', en: 'Kind of stay' },
      default: {
        system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode',
        code: 'IMP',
        display: 'inpatient encounter',
      },
    },
    period: { label: { cs: 'Hospitalizace', en: 'Stay' } },
    'period.start': { label: { cs: 'Přijetí', en: 'Admitted' } },
    'period.end': { label: { cs: 'Propuštění', en: 'Discharged' } },
    reasonCode: {
      label: { cs: 'Důvod přijetí', en: 'Reason for admission' },
      show: 'L1',
      suggest: `${STARTER}diagnoses`,
    },
    reasonReference: { targets: [`${HDR}cz-condition-hdr`] },
    priority: { label: { cs: 'Naléhavost přijetí', en: 'Urgency of admission' } },
    serviceProvider: { label: { cs: 'Nemocnice', en: 'Hospital' } },
    'participant:admitter': { label: { cs: 'Přijímající lékař', en: 'Admitting doctor' } },
    'participant:discharger': { label: { cs: 'Propouštějící lékař', en: 'Discharging doctor' } },
    'participant:referrer': { label: { cs: 'Odesílající lékař', en: 'Referring doctor' } },
    'extension:note': { label: REMARKS },
    'extension:legalStatus': {
      label: { cs: 'Právní režim pobytu', en: 'Legal status of the stay' },
    },
  },
};
