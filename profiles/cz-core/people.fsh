Profile: CzPatientCore
Parent: Patient
Id: cz-patient-core
Title: "Patient"
Description: "A patient of the Czech health system: always an RID, a given name and a birth date. Includes the Czech base profile and the European patient profiles."
// The guide's cz-pat-3 is left out: it tests for a type that does not exist.
* obeys cz-pat-2
* extension contains
    http://hl7.org/fhir/StructureDefinition/patient-birthPlace named birthPlace 0..1 and
    http://hl7.org/fhir/StructureDefinition/patient-citizenship named patient-citizenship 0..* and
    http://hl7.org/fhir/StructureDefinition/patient-nationality named patient-nationality 0..* and
    CzRegisteringProvider named registeringProvider 0..*
* extension[birthPlace].value[x] only CzAddress
* identifier 1..
* insert PersonIdentifiers(1)
* name 1.. MS
* name obeys cz-pat-1
* name.text MS
* name.family MS
* name.given 1.. MS
* telecom MS
* gender MS
* gender from CzGenders (required)
* birthDate 1..
* birthDate.extension contains
    http://hl7.org/fhir/StructureDefinition/patient-birthTime named birthTime 0..1 and
    http://hl7.org/fhir/StructureDefinition/data-absent-reason named dob-absent-reason 0..1
* address only CzAddress
* contact.relationship from CzContactRelationships (required)
* contact.address only CzAddress
* contact.gender from CzGenders (required)
* contact.organization only Reference(CzOrganizationCore)
* generalPractitioner only Reference(CzOrganizationCore or CzPractitionerCore or CzPractitionerRoleCore)
* managingOrganization only Reference(CzOrganizationCore)
* link.other only Reference(CzPatientCore or CzRelatedPersonCore)
* insert CzLabel(extension[birthPlace], Place of birth, Místo narození)
* insert CzLabel(extension[patient-citizenship], Citizenship, Státní občanství)
* insert CzLabel(extension[patient-nationality], Nationality, Národnost)
* insert CzLabel(extension[registeringProvider], Registered with, Registrující poskytovatel)
* insert CzLabel(birthDate.extension[birthTime], Time of birth, Čas narození)

Invariant: cz-pat-1
Description: "A name needs a surname, a given name or its full text, or a reason why it is missing."
Severity: #error
Expression: "family.exists() or given.exists() or text.exists() or extension('http://hl7.org/fhir/StructureDefinition/data-absent-reason').exists()"

Invariant: cz-pat-2
Description: "A patient is registered with one provider of each kind at most."
Severity: #error
Expression: "extension('https://hl7.cz/fhir/core/StructureDefinition/registering-provider-cz').extension('category').isDistinct()"

Extension: CzRegisteringProvider
Id: registering-provider-cz
Title: "Registering provider"
Description: "The general practitioner, dentist or gynaecologist with whom the patient is registered."
Context: Patient
* extension contains value 1..1 and category 1..1
* extension[value].value[x] 1..
* extension[value].value[x] only Reference(CzOrganizationCore or CzPractitionerRoleCore)
* extension[category].value[x] 1..
* extension[category].value[x] only CodeableConcept
* extension[category].value[x] from CzRegisteringServices (required)
* insert CzLabel(extension[value], Provider, Poskytovatel)
* insert CzLabel(extension[category], Kind of care, Druh péče)

Profile: CzRelatedPersonCore
Parent: RelatedPerson
Id: cz-relatedPerson-core
Title: "Person close to the patient"
Description: "A relative, guardian, carer or caller. Includes the Czech base profile."
* insert PersonIdentifiers(0)
* patient only Reference(CzPatientCore)
* name ..1
* name obeys cz-relPer-1
* name.given 1..
* gender from CzGenders (required)
* address only CzAddress

Invariant: cz-relPer-1
Description: "A name needs a surname, a given name or its full text, or a reason why it is missing."
Severity: #error
Expression: "family.exists() or given.exists() or text.exists() or extension('http://hl7.org/fhir/StructureDefinition/data-absent-reason').exists()"
