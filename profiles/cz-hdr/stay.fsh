// What the imposed European and IPS profiles add is folded in.

RuleSet: StayParticipant(slice, code)
* participant contains {slice} 0..*
* participant[{slice}].type 1..
* participant[{slice}].type = http://terminology.hl7.org/CodeSystem/v3-ParticipationType#{code}

Profile: CzEncounterHdr
Parent: Encounter
Id: cz-encounter-hdr
Title: "Hospital stay"
Description: "The stay from admission to discharge, and the provider that cared for the patient."
* extension contains ResourceNote named note 0..* and StayLegalStatus named legalStatus 0..*
* status from StayStatuses (required)
* class from StayClasses (extensible)
* type from http://hl7.eu/fhir/hdr/ValueSet/hdr-encounter-type-eu-hdr (example)
* priority from AdmissionUrgencies (preferred)
* subject 1..
* subject only Reference(CzPatientCore)
* participant ^slicing.discriminator.type = #value
* participant ^slicing.discriminator.path = "type"
* participant ^slicing.rules = #open
* participant.individual only Reference(CzPractitionerCore or CzPractitionerRoleCore or RelatedPerson)
* insert StayParticipant(admitter, ADM)
* insert StayParticipant(discharger, DIS)
* insert StayParticipant(referrer, REF)
* period 1..
* reasonCode from DischargeConditions (preferred)
* reasonReference only Reference(Observation or Condition or Procedure)
* diagnosis.condition only Reference(CzConditionHdr)
* hospitalization.destination only Reference(CzOrganizationCore or CzLocationCore)
* location.location only Reference(CzLocationCore)
* serviceProvider 1..
* serviceProvider only Reference(CzOrganizationCore)

Profile: CzConditionHdr
Parent: Condition
Id: cz-condition-hdr
Title: "Diagnosis at discharge"
Description: "A problem of the stay, with whether it was there on admission and whether it was treated."
* extension contains http://hl7.org/fhir/StructureDefinition/bodySite named bodySite 0..1
* extension[bodySite].value[x] only Reference(CzBodyStructure)
* clinicalStatus 1..
* clinicalStatus only IpsCodeableConcept
* verificationStatus only IpsCodeableConcept
* category only IpsCodeableConcept
* category ^slicing.discriminator.type = #value
* category ^slicing.discriminator.path = "$this"
* category ^slicing.rules = #open
* category contains poa 0..1 and treated 0..1
* category[poa] from PresenceOnAdmission (required)
* category[treated] from TreatmentClasses (required)
* severity only IpsCodeableConcept
* code 1..
* code only IpsCodeableConcept
* code from DischargeConditions (preferred)
* bodySite only IpsCodeableConcept
* bodySite from http://hl7.org/fhir/ValueSet/body-site (preferred)
* subject only Reference(CzPatientCore)
* subject.reference 1..
* onsetDateTime 0..1
* abatementDateTime 0..1

Profile: CzAllergyIntoleranceHdr
Parent: CzAllergyIntoleranceCore
Id: cz-allergyIntolerance-hdr
Title: "Allergy at discharge"
Description: "An allergy or intolerance that the next carer must know of."
