import type { FieldsOptions } from '../../../src/lib/model/definition.ts';
import { EPR, MEDICINES, PRESCRIBER, REMARKS, WEIGHT, words } from './names.ts';

const weight = words('Body weight', 'Körpergewicht', 'Poids', 'Hmotnost');
const remarks = words('Remarks', 'Bemerkungen', 'Remarques', 'Poznámky');
const practice = words(
  'Practice or hospital',
  'Praxis oder Spital',
  'Cabinet ou hôpital',
  'Ordinace nebo nemocnice',
);

const telecom: FieldsOptions = {
  'telecom:phone': { label: words('Phone', 'Telefon', 'Téléphone', 'Telefon') },
  'telecom:email': { label: words('E-mail', 'E-Mail', 'E-mail', 'E-mail') },
  'telecom:internet': { label: words('Website', 'Website', 'Site web', 'Web') },
  telecom: { label: words('Other contact', 'Weiterer Kontakt', 'Autre contact', 'Jiný kontakt') },
};

const numbers: FieldsOptions = {
  'identifier:GLN': {
    label: words('GLN', 'GLN', 'GLN', 'GLN'),
    help: words(
      '13 digits, starting with 76.',
      '13 Ziffern, beginnend mit 76.',
      '13 chiffres, commençant par 76.',
      '13 číslic, začíná na 76.',
    ),
    show: 'L1',
  },
  'identifier:ZSR': { label: words('ZSR number', 'ZSR-Nummer', 'Numéro RCC', 'Číslo ZSR') },
};

export const headerFields: Record<string, FieldsOptions> = {
  [`${EPR}composition-medicationprescription`]: {
    // The profile's pattern has the first code and an invariant demands the second.
    type: {
      value: {
        coding: [
          { system: 'http://snomed.info/sct', code: '761938008' },
          { system: 'http://loinc.org', code: '57833-6' },
        ],
      },
    },
    [PRESCRIBER]: {
      label: words('Prescriber', 'Verordnende Person', 'Prescripteur', 'Předepisující'),
      targets: [`${EPR}practitionerrole`],
      max: 1,
    },
    custodian: { label: practice, wire: `${PRESCRIBER}.organization` },
    [MEDICINES]: {
      label: words(
        'Prescribed medicines',
        'Arzneimittelverordnung',
        'Prescription médicamenteuse',
        'Předepsané léky',
      ),
    },
    [`${MEDICINES}.entry`]: { label: words('Medicine', 'Arzneimittel', 'Médicament', 'Lék') },
    [`${MEDICINES}.text`]: { show: 'more' },
    [REMARKS]: { label: remarks },
    [`${REMARKS}.text`]: {
      label: words(
        'Remarks for the pharmacy',
        'Bemerkungen für die Apotheke',
        'Remarques pour la pharmacie',
        'Poznámky pro lékárnu',
      ),
    },
    [`${REMARKS}.entry`]: { show: 'never' },
    [WEIGHT]: { label: weight },
    [`${WEIGHT}.entry`]: { label: weight, targets: ['body-weight'] },
    [`${WEIGHT}.text`]: { show: 'more' },
  },
  [`${EPR}patient`]: {
    'identifier:insuranceCardNumber': {
      label: words(
        'Insurance card number',
        'Nummer der Versichertenkarte',
        'Numéro de la carte d’assuré',
        'Číslo průkazu pojištěnce',
      ),
      help: words(
        '20 digits, starting with 807560. Not the AHV number, which must not be sent.',
        '20 Ziffern, beginnend mit 807560. Nicht die AHV-Nummer; sie darf nicht übermittelt werden.',
        '20 chiffres, commençant par 807560. Pas le numéro AVS, qui ne doit pas être transmis.',
        '20 číslic, začíná na 807560. Ne číslo AHV, které se posílat nesmí.',
      ),
      max: 1,
    },
    'identifier:LocalPid': {
      label: words(
        'Patient number in your own system',
        'Patientennummer im eigenen System',
        'Numéro du patient dans votre système',
        'Číslo pacienta ve vašem systému',
      ),
    },
    identifier: { show: 'never' },
    address: { show: 'L1' },
    ...telecom,
  },
  [`${EPR}practitioner`]: { ...numbers, ...telecom },
  [`${EPR}practitionerrole`]: { organization: { label: practice } },
  [`${EPR}organization`]: {
    ...numbers,
    ...telecom,
    name: { required: true },
    'telecom:phone': { ...telecom['telecom:phone'], show: 'L1' },
  },
  [`${EPR}observation-body-weight`]: {
    status: { default: 'final', show: 'more' },
    // FHIR holds any body weight to its vital-signs profile, which the guide's does not mention.
    category: {
      value: {
        coding: [
          {
            system: 'http://terminology.hl7.org/CodeSystem/observation-category',
            code: 'vital-signs',
          },
        ],
      },
      required: true,
      max: 1,
    },
    component: { show: 'never' },
    referenceRange: { show: 'never' },
    valueQuantity: { label: weight, plausible: { min: 0.3, max: 400 } },
    effectiveDateTime: { label: words('Weighed on', 'Gewogen am', 'Pesé le', 'Zváženo dne') },
  },
};
