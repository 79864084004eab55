// The guide imposes HL7 Europe's discharge report on these profiles. What that adds is folded in.

RuleSet: HdrEntry(slice, cardinality, profile)
* entry contains {slice} {cardinality}
* entry[{slice}].resource only {profile}

Profile: CzBundleHdr
Parent: Bundle
Id: cz-bundle-hdr
Title: "Discharge report"
Description: "The discharge report of one hospital stay, with the entries that its medication part uses."
* obeys bdl-hdr-1
* identifier 1..
* type = #document (exactly)
* timestamp 1..
* link ..0
* entry 3..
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
* insert HdrEntry(composition, 1..1, CzCompositionHdr)
* insert HdrEntry(patient, 1..1, CzPatientCore)
* insert HdrEntry(encounter, 1..*, CzEncounterHdr)
* insert HdrEntry(practitioner, 0..*, CzPractitionerCore)
* insert HdrEntry(practitionerRole, 0..*, CzPractitionerRoleCore)
* insert HdrEntry(organization, 0..*, CzOrganizationCore)
* insert HdrEntry(location, 0..*, CzLocationCore)
* insert HdrEntry(relatedPerson, 0..*, CzRelatedPersonCore)
* insert HdrEntry(coverage, 0..*, CzCoverage)
* insert HdrEntry(device, 0..*, CzMedicalDevice)
* insert HdrEntry(condition, 0..*, CzConditionHdr)
* insert HdrEntry(allergyIntolerance, 0..*, CzAllergyIntoleranceHdr)
* insert HdrEntry(medication, 0..*, CzMedicationCore)
* insert HdrEntry(medicationStatement, 0..*, IpsMedicationStatement)
* insert HdrEntry(medicationRequest, 0..*, CzMedicationRequestHdr)
* insert HdrEntry(medicationDispense, 0..*, MedicationDispense)
* insert HdrEntry(medicationAdministration, 0..*, CzMedicationAdministration)
* insert HdrEntry(observation, 0..*, Observation)
* insert HdrEntry(documentReference, 0..*, DocumentReference)

Invariant: bdl-hdr-1
Description: "Only the first entry may be a Composition."
Severity: #error
Expression: "entry.tail().where(resource is Composition).empty()"

RuleSet: HdrSection(slice, cardinality, loinc)
* section contains {slice} {cardinality}
* section[{slice}].title 1..
* section[{slice}].code 1..
* section[{slice}].code only IpsCodeableConcept
* section[{slice}].code = http://loinc.org#{loinc}
* section[{slice}].section.section ..0

Profile: CzCompositionHdr
Parent: Composition
Id: cz-composition-hdr
Title: "Discharge report's header and sections"
Description: "Who was discharged from which stay, by whom, and the sections that bear on medication."
* obeys text-or-section
* extension contains
    http://hl7.org/fhir/StructureDefinition/event-basedOn named basedOn 0..* and
    CzPresentedForm named presentedForm 1..* and
    DocumentVersion named compositionVersionR5 0..1 and
    InformationRecipient named information-recipient 0..*
* extension[basedOn].value[x] only Reference(Resource or ServiceRequest)
* extension[information-recipient].value[x] only Reference(CzPractitionerCore or CzMedicalDevice or CzPatientCore or CzRelatedPersonCore or CzOrganizationCore)
* type only IpsCodeableConcept
* type = http://loinc.org#34105-7 "Hospital Discharge summary"
* subject 1..
* subject only Reference(CzPatientCore)
* encounter 1..
* encounter only Reference(CzEncounterHdr)
* author only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzMedicalDevice or CzOrganizationCore)
* attester.party only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzOrganizationCore)
* section 1..
* section ^slicing.discriminator.type = #value
* section ^slicing.discriminator.path = "code"
* section ^slicing.rules = #open
* section.author only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore or CzOrganizationCore)

* insert HdrSection(sectionAllergies, 0..1, 48765-2)
* section[sectionAllergies].entry 1..
* section[sectionAllergies].entry only Reference(CzAllergyIntoleranceHdr or DocumentReference or AllergyIntolerance)
* section[sectionAllergies].entry ^slicing.discriminator.type = #profile
* section[sectionAllergies].entry ^slicing.discriminator.path = "resolve()"
* section[sectionAllergies].entry ^slicing.rules = #open
* section[sectionAllergies].entry contains allergyIntolerance 0..*
* section[sectionAllergies].entry[allergyIntolerance] only Reference(CzAllergyIntoleranceHdr)

* insert HdrSection(sectionHospitalCourse, 1..1, 8648-8)

* insert HdrSection(sectionDiagnosticSummary, 0..1, 11535-2)
* section[sectionDiagnosticSummary].entry only Reference(CzConditionHdr)

* insert HdrSection(sectionPharmacotherapy, 0..1, 87232-5)
* section[sectionPharmacotherapy].entry only Reference(CzMedicationDispenseHdr or CzMedicationStatementCore or CzMedicationRequestHdr or EuMedicationAdministration)

* insert HdrSection(sectionDischargeMedications, 0..1, 75311-1)
* section[sectionDischargeMedications].entry 1..
* section[sectionDischargeMedications].entry only Reference(CzMedicationStatementCore or CzMedicationRequestHdr or CzMedicationDispenseHdr)

* insert HdrSection(sectionDischargeInstructions, 0..1, 8653-8)

Invariant: text-or-section
Description: "A report needs a text or at least one section."
Severity: #error
Expression: "text.exists() or section.exists()"
