import type {
  FieldOptions,
  FieldsOptions,
  KindDefinition,
} from '../../../src/lib/model/definition.ts';
import { CORE, FHIR, HDR, STARTER } from './names.ts';

const MEDICINE = { cs: 'Lék', en: 'Medicine' };
const route: FieldOptions = { suggest: `${STARTER}routes` };

const shared: FieldsOptions = {
  medicationReference: { label: MEDICINE },
  medicationCodeableConcept: { label: MEDICINE, suggest: `${STARTER}medicines` },
};
const indication: FieldsOptions = {
  reasonCode: { label: { cs: 'Indikace', en: 'Reason' }, suggest: `${STARTER}diagnoses` },
  reasonReference: {
    label: { cs: 'Související diagnóza', en: 'Related diagnosis' },
    targets: [`${HDR}cz-condition-hdr`],
  },
};

/** Links between records. They point at what the document already has, and create nothing. */
const links = (...keys: string[]): FieldsOptions =>
  Object.fromEntries(keys.map((key) => [key, { targets: [] }]));

const taken = (status: string): FieldsOptions => ({
  ...shared,
  ...indication,
  status: { default: status, show: 'more' },
  ...links('basedOn', 'partOf', 'derivedFrom'),
  // IPS demands a time. A list of drugs seldom knows one, and none is made up.
  effectiveDateTime: { default: { $absent: 'unknown' }, show: 'more' },
  effectivePeriod: { label: { cs: 'Užívání od–do', en: 'Taken from and until' } },
});

const ordered = (status: string): FieldsOptions => ({
  ...shared,
  ...indication,
  status: { default: status, show: 'more' },
  ...links('basedOn', 'priorPrescription', 'supportingInformation'),
  intent: { default: 'order', show: 'more' },
  authoredOn: { auto: 'now', silent: false, show: 'more' },
  dispenseRequest: { label: { cs: 'K výdeji', en: 'To be dispensed' } },
  'dispenseRequest.expectedSupplyDuration': {
    label: { cs: 'Vystačí na', en: 'Lasts for' },
    show: 'L1',
  },
});

export const medicationKinds: Record<string, KindDefinition> = {
  'discharge-drug': {
    profile: `${CORE}medicationStatement-cz-core`,
    label: MEDICINE,
    fields: taken('active'),
  },
  prescription: {
    profile: `${HDR}cz-medicationRequest-hdr`,
    label: { cs: 'Předpis', en: 'Prescription' },
    fields: ordered('active'),
  },
  'stay-drug': {
    profile: `${CORE}medicationStatement-cz-core`,
    label: MEDICINE,
    fields: taken('completed'),
  },
  'stay-order': {
    profile: `${HDR}cz-medicationRequest-hdr`,
    label: { cs: 'Ordinace', en: 'Order' },
    fields: ordered('completed'),
  },
  'dose-given': {
    profile: `${HDR}cz-MedicationAdministration`,
    label: { cs: 'Jednotlivé podání', en: 'Single dose or infusion' },
    fields: {
      ...shared,
      ...indication,
      status: { default: 'completed', show: 'more' },
      ...links('partOf', 'request', 'supportingInformation'),
      'dosage.route': route,
    },
  },
  supply: {
    profile: `${HDR}cz-medicationDispense-hdr`,
    label: { cs: 'Vydaný lék', en: 'Supply handed over' },
    fields: {
      ...shared,
      status: { default: 'completed', show: 'more' },
      ...links('authorizingPrescription', 'supportingInformation'),
      daysSupply: { label: { cs: 'Vystačí na', en: 'Lasts for' }, show: 'L1' },
    },
  },
};

export const medicationFields: Record<string, FieldsOptions> = {
  [`${CORE}medication-cz-core`]: {
    // It names this record. The product's own number is its code.
    identifier: { auto: 'record-id' },
    code: { label: MEDICINE, suggest: `${STARTER}medicines` },
    ...links('ingredient.itemReference'),
    form: { suggest: `${STARTER}dose-forms` },
  },
  [`${FHIR}Dosage`]: {
    route,
    patientInstruction: {
      label: { cs: 'Pokyn pro pacienta', en: 'Note for the patient' },
      show: 'L1',
    },
    'timing.repeat.duration': {
      label: { cs: 'Trvání jednoho podání', en: 'Length of one administration' },
    },
  },
};
