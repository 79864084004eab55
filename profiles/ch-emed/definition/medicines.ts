import type { FieldsOptions } from '../../../src/lib/model/definition.ts';
import { AMOUNT_UNITS, EPR, PRESCRIBER, words } from './names.ts';

const PLAN = 'extension:treatmentplan';
const ROUTES = 'http://fhir.ch/ig/ch-term/ValueSet/edqm-routeofadministration';

export const medicineFields: Record<string, FieldsOptions> = {
  [`${EPR}medicationrequest`]: {
    // These name a document that already exists in the patient's record, so they cannot be supplied.
    [PLAN]: {
      label: words('Treatment plan', 'Therapieplan', 'Plan de traitement', 'Plán léčby'),
      help: words(
        'Each medicine is first entered in the treatment plan of the patient’s record. Paste both IDs from there.',
        'Jedes Arzneimittel wird zuerst im Therapieplan des Patientendossiers erfasst. Fügen Sie beide IDs von dort ein.',
        'Chaque médicament est d’abord saisi dans le plan de traitement du dossier du patient. Collez-en les deux identifiants.',
        'Každý lék se nejprve zapisuje do plánu léčby v pacientově dokumentaci. Vložte odtud obě ID.',
      ),
    },
    [`${PLAN}.extension:id`]: {
      label: words(
        'ID of the plan’s entry',
        'ID des Planeintrags',
        'Identifiant de l’entrée du plan',
        'ID položky plánu',
      ),
    },
    [`${PLAN}.extension:externalDocumentId`]: {
      label: words(
        'ID of the plan’s document',
        'ID des Plandokuments',
        'Identifiant du document du plan',
        'ID dokumentu plánu',
      ),
    },
    authoredOn: { auto: 'now' },
    requester: { wire: PRESCRIBER },
    reasonCode: { label: words('Reason', 'Grund', 'Motif', 'Důvod'), show: 'L1', max: 1 },
    'dosageInstruction:baseEntry': {
      label: words('Dosage', 'Dosierung', 'Posologie', 'Dávkování'),
    },
    'dosageInstruction:additionalEntry': {
      label: words(
        'Another amount at other times',
        'Weitere Menge zu anderen Zeiten',
        'Autre quantité à d’autres moments',
        'Jiné množství v jinou dobu',
      ),
    },
    dispenseRequest: {
      label: words('To be dispensed', 'Abgabe', 'À remettre', 'K výdeji'),
      show: 'L1',
    },
    'dispenseRequest.quantity': {
      label: words('Amount', 'Menge', 'Quantité', 'Množství'),
      show: 'L1',
    },
    'dispenseRequest.numberOfRepeatsAllowed': {
      label: words('Repeats', 'Wiederholungen', 'Renouvellements', 'Opakování'),
      show: 'L1',
    },
    'dispenseRequest.validityPeriod': { label: words('Valid', 'Gültig', 'Validité', 'Platnost') },
    substitution: {
      label: words('Do not substitute', 'Nicht substituieren', 'Ne pas substituer', 'Nezaměňovat'),
      show: 'L1',
    },
    note: { label: words('Note', 'Bemerkung', 'Remarque', 'Poznámka') },
  },
  [`${EPR}dosage-medicationrequest`]: { route: { suggest: ROUTES } },
  [`${EPR}medication`]: {
    'code.coding:GTIN': {
      label: words('GTIN of the pack', 'GTIN der Packung', 'GTIN de l’emballage', 'GTIN balení'),
    },
    'code.coding:ATC': { label: words('ATC code', 'ATC-Code', 'Code ATC', 'Kód ATC') },
    'amount.numerator': { suggest: AMOUNT_UNITS },
    'amount.denominator': { suggest: AMOUNT_UNITS },
    'ingredient.strength.numerator': { suggest: AMOUNT_UNITS },
    'ingredient.strength.denominator': { suggest: AMOUNT_UNITS },
  },
};
