import type { DocumentDefinition } from '../../src/lib/model/definition.ts';
import { field, rest } from '../common/blocks.ts';
import { headerFields } from './definition/header.ts';
import { medicineFields } from './definition/medicines.ts';
import { EPR, MEDICINES, PRESCRIBER, REMARKS, WEIGHT, words } from './definition/names.ts';

const prescriber = words('Prescriber', 'Verordnende Person', 'Prescripteur', 'Předepisující');

export default {
  id: 'ch-emed-prescription',
  profile: `${EPR}document-medicationprescription`,
  // The guide prescribes the title in each of the document's languages.
  title: words('Prescription', 'Rezept', 'Ordonnance', 'Švýcarský recept'),
  languages: ['de', 'fr', 'en'],
  fields: { ...headerFields, ...medicineFields },
  kinds: {
    'body-weight': {
      profile: `${EPR}observation-body-weight`,
      label: words('Body weight', 'Körpergewicht', 'Poids', 'Hmotnost'),
    },
  },
  steps: [
    {
      id: 'patient',
      label: words('Patient', 'Patientin oder Patient', 'Patient', 'Pacient'),
      blocks: [
        field('subject.name'),
        field('subject.birthDate', 'half'),
        field('subject.gender', 'half'),
        field('subject.identifier:insuranceCardNumber'),
        field('subject.identifier:LocalPid'),
        field('subject.address'),
        rest('subject'),
        field(`${WEIGHT}.entry`),
      ],
    },
    {
      id: 'medicines',
      label: words('Medicines', 'Arzneimittel', 'Médicaments', 'Léky'),
      blocks: [{ widget: 'medication-list', path: `${MEDICINES}.entry` }, field(`${REMARKS}.text`)],
    },
    {
      id: 'prescriber',
      label: prescriber,
      blocks: [field(PRESCRIBER), rest('')],
      print: { signatures: [words('Signature', 'Unterschrift', 'Signature', 'Podpis')] },
    },
  ],
  reuse: [{ path: PRESCRIBER, label: prescriber }],
} satisfies DocumentDefinition;
