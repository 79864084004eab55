import type { FieldsOptions } from '../../../src/lib/model/definition.ts';
import { HISTORIES } from './history.ts';
import { fhir, never } from './words.ts';

const SECTION_PARTS = ['author', 'focus', 'mode', 'orderedBy', 'section'];
const SECTIONS = [
  ...`mission dispatch timeline patientHx medicalDevices significantProcedures allergies alert
      findings procedure diagnosticSummary courseOfTreatment recommendations payers attachments`
    .split(/\s+/)
    .map((name) => `section:${name}`),
  ...Object.keys(HISTORIES).map((name) => `section:patientHx.section:${name}`),
];

const BY_THE_CREW = { targets: ['crewMember'] };

/**
 * What FHIR allows and no crew records: hospital workflow, billing, directories. Leaving it out
 * keeps "More fields" short and the form light. An imported report keeps such content.
 */
export const UNASKED: Record<string, FieldsOptions> = {
  [fhir('Composition')]: never(
    ['event', ...SECTIONS.flatMap((key) => SECTION_PARTS.map((part) => `${key}.${part}`))].join(
      ' ',
    ),
  ),
  [fhir('Encounter')]: never(
    `statusHistory classHistory serviceType episodeOfCare basedOn appointment length
     reasonReference diagnosis account partOf hospitalization.preAdmissionIdentifier
     hospitalization.reAdmission hospitalization.dietPreference hospitalization.specialCourtesy`,
  ),
  [fhir('ServiceRequest')]: {
    ...never(
      `instantiatesCanonical instantiatesUri basedOn replaces requisition doNotPerform orderDetail
       quantity[x] occurrence[x] asNeeded[x] performerType locationCode locationReference
       reasonReference insurance supportingInfo specimen bodySite patientInstruction relevantHistory`,
    ),
    requester: { targets: ['dispatcher'] },
    performer: { targets: ['team'] },
  },
  [fhir('CareTeam')]: never('category reasonCode reasonReference participant.onBehalfOf'),
  [fhir('Communication')]: never(
    'instantiatesCanonical instantiatesUri partOf inResponseTo statusReason about reasonReference',
  ),
  [fhir('Observation')]: {
    ...never('encounter basedOn partOf focus issued specimen referenceRange hasMember derivedFrom'),
    performer: BY_THE_CREW,
    device: { targets: ['equipment'] },
  },
  [fhir('Procedure')]: {
    ...never(
      `instantiatesCanonical instantiatesUri basedOn encounter recorder asserter location reasonReference
       report complicationDetail focalDevice performer.onBehalfOf`,
    ),
    partOf: { targets: ['drug'] },
    'performer.actor': BY_THE_CREW,
    usedReference: { targets: ['equipment', 'medicine'] },
  },
  [fhir('MedicationAdministration')]: {
    ...never(
      'instantiates partOf category supportingInformation reasonReference request eventHistory',
    ),
    'performer.actor': BY_THE_CREW,
    device: { targets: ['equipment'] },
  },
  [fhir('Condition')]: never('encounter recorder asserter evidence stage.assessment'),
  [fhir('AllergyIntolerance')]: never('encounter recorder asserter'),
  [fhir('FamilyMemberHistory')]: never('instantiatesCanonical instantiatesUri reasonReference'),
  [fhir('Immunization')]: never(
    'encounter location performer reasonReference education programEligibility fundingSource reaction',
  ),
  [fhir('ImmunizationRecommendation')]: never(
    `authority recommendation.contraindicatedVaccineCode recommendation.forecastReason recommendation.series
     recommendation.doseNumber[x] recommendation.seriesDoses[x]
     recommendation.supportingImmunization recommendation.supportingPatientInformation`,
  ),
  [fhir('CarePlan')]: never(
    `instantiatesCanonical instantiatesUri basedOn replaces partOf encounter author contributor careTeam
     supportingInfo goal activity`,
  ),
  [fhir('Flag')]: never('encounter extension:flagDetailExt'),
  [fhir('Coverage')]: never(
    'policyHolder subscriber class order network costToBeneficiary subrogation contract',
  ),
  [fhir('Device')]: never(
    'definition specialization version property parent location contact url safety',
  ),
  [fhir('DocumentReference')]: never('authenticator relatesTo context'),
  [fhir('Location')]: never(
    'partOf operationalStatus hoursOfOperation availabilityExceptions endpoint',
  ),
  [fhir('Organization')]: never('extension:logo contact endpoint'),
  [fhir('PractitionerRole')]: never(
    'location healthcareService availableTime notAvailable availabilityExceptions endpoint',
  ),
  [fhir('Identifier')]: never('assigner'),
  [fhir('Annotation')]: { authorReference: { targets: ['worker'] } },
};
