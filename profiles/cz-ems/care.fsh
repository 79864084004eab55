Profile: CzConditionEms
Parent: Condition
Id: cz-condition-ems
Title: "Diagnosis"
Description: "A working diagnosis or an earlier illness."
* extension contains http://hl7.org/fhir/StructureDefinition/bodySite named bodySite 0..1
* extension[bodySite].value[x] only Reference(CzBodyStructure)
* clinicalStatus only IpsCodeableConcept
* verificationStatus only IpsCodeableConcept
* code 1..
* code only IpsCodeableConcept
* code from CzConditionsEms (preferred)
* bodySite only IpsCodeableConcept
* bodySite from http://hl7.org/fhir/ValueSet/body-site (preferred)
* subject only Reference(CzPatientCore)
* subject.reference 1..
* onsetDateTime 0..1
* abatementDateTime 0..1

Profile: CzProcedureEms
Parent: Procedure
Id: cz-procedure-ems
Title: "Procedure"
Description: "Something that the crew did for the patient, or an earlier operation."
* code 1..
* subject only Reference(CzPatientCore or Group)
* recorder only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore)
* asserter only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore)
// The guide's two performer slices are left out: nothing in them tells one from the other.
* performer.function 1..
* performer.actor only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzOrganizationCore or CzPatientCore or CzRelatedPersonCore or CzDeviceObserver or CzMedicalDevice)
* performer.onBehalfOf only Reference(CzOrganizationCore)
* usedReference only Reference(CzDeviceObserver or CzMedicalDevice or $medication-cz-core or Substance)

Profile: CzDrugGivenEms
Parent: MedicationAdministration
Id: cz-medication-administration
Title: "Drug given"
Description: "One dose that the crew gave. The report has no section for drugs, so a procedure points at it."
* identifier 1..
* partOf only Reference(CzDrugGivenEms or MedicationAdministration or CzProcedureEms or Procedure)
* medicationReference only Reference($medication-cz-core)
* medicationCodeableConcept from https://ncez.mzcr.cz/fhir/ValueSet/cz-dlplecivepripravky-vs (preferred)
* subject only Reference(CzPatientCore or Group)
* performer.actor only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore or CzDeviceObserver)
* device only Reference(CzDeviceObserver or CzMedicalDevice)

Profile: CzCarePlanEms
Parent: CarePlan
Id: cz-carePlan-ems
Title: "Advice"
Description: "What the patient or their carers should do next."
* addresses only Reference(CzConditionEms)
