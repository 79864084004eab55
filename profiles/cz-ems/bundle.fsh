Alias: $medication-cz-core = https://hl7.cz/fhir/core/StructureDefinition/medication-cz-core

Profile: CzBundleEms
Parent: Bundle
Id: cz-bundle-ems
Title: "EMS report"
Description: "The report that an ambulance crew writes about one patient on one mission, as a FHIR document."
* obeys one-comp
* identifier 1..
* type = #document
* timestamp 1..
* total ..0
* link ..0
* entry 2..
* entry ^slicing.discriminator[0].type = #type
* entry ^slicing.discriminator[0].path = "resource"
* entry ^slicing.discriminator[1].type = #profile
* entry ^slicing.discriminator[1].path = "resource"
* entry ^slicing.rules = #open
* entry.link ..0
* entry.fullUrl 1..
* entry.resource 1..
* entry.search ..0
* entry.request ..0
* entry.response ..0
* entry contains
    composition 1..1 and patient 1..* and organization 0..* and practitioner 0..* and
    encounter 0..1 and missionEncounter 0..1 and procedure 0..* and attachment 0..* and
    practitionerRole 0..* and coverage 0..* and serviceRequest 0..1 and careTeam 0..1 and
    communication 0..* and location 0..* and allergy 0..* and observation 0..* and
    medicationAdministration 0..* and medication 0..* and device 0..* and condition 0..* and
    familyMemberHistory 0..*
* entry[composition].resource only CzCompositionEms
* entry[patient].resource only CzPatientCore
* entry[organization].resource only CzOrganizationCore
* entry[practitioner].resource only CzPractitionerCore
* entry[encounter].resource only CzEncounterEms
* entry[missionEncounter].resource only CzMissionEncounterEms
* entry[procedure].resource only CzProcedureEms
* entry[attachment].resource only CzLogo or CzAttachment
* entry[practitionerRole].resource only CzPractitionerRoleCore
* entry[coverage].resource only CzCoverage
* entry[serviceRequest].resource only CzDispatchOrderEms
* entry[careTeam].resource only CzCrewEms
* entry[communication].resource only CzCallEms
* entry[location].resource only CzLocationEms or CzVehicleEms
* entry[allergy].resource only CzAllergyIntoleranceCore
* entry[observation].resource only Observation or CzArrivalTimeEms or CzTravelEms
* entry[medicationAdministration].resource only MedicationAdministration
* entry[medication].resource only $medication-cz-core
* entry[device].resource only Device
* entry[condition].resource only CzConditionEms
* entry[familyMemberHistory].resource only CzFamilyHistoryEms
* signature only CzSignature

Invariant: one-comp
Description: "A report has exactly one Composition."
Severity: #error
Expression: "entry.resource.ofType(Composition).count() = 1"
