Extension: ChConfidentiality
Id: ch-ext-epr-confidentialitycode
Title: "Confidentiality in the patient record"
Description: "The record's own level of confidentiality, beside FHIR's."
Context: Composition.confidentiality
* insert FromGuide(ch-core, ch-ext-epr-confidentialitycode)
* valueCodeableConcept 1..
* valueCodeableConcept from http://fhir.ch/ig/ch-term/ValueSet/DocumentEntry.confidentialityCode (extensible)
* valueCodeableConcept.coding 1..1
* valueCodeableConcept.coding.system 1..
* valueCodeableConcept.coding.code 1..

Invariant: urn-uuid-invariant
Description: "It must be urn:uuid: followed by a UUID."
Severity: #error
Expression: "matches('^urn:uuid:[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$')"

Invariant: pre-composition-title
Description: "The title should be the word for a prescription in the document's language."
Severity: #warning
Expression: "(language.startsWith('de') implies title = 'Rezept') and (language.startsWith('fr') implies title = 'Ordonnance') and (language.startsWith('it') implies title = 'Ricetta') and (language.startsWith('en') implies title = 'Prescription')"

Invariant: ch-emed-comp-pre
Description: "The type also carries LOINC's code for a prescription."
Severity: #error
Expression: "coding.exists(system = 'http://loinc.org' and code = '57833-6')"

Invariant: datetime-only-instant-invariant
Description: "The date needs a time and its offset."
Severity: #error
Expression: "$this.toString().matches('T[0-9:.]{8,}(Z|[+-][0-9:]{5})$')"

RuleSet: SwissSection(slice, code)
* section[{slice}].code 1..
* section[{slice}].code = $loinc#{code}

RuleSet: SectionOfText(slice)
* section[{slice}].title 1..
* section[{slice}].text 1..
* section[{slice}].section 0..0
* insert Unsupported(section[{slice}].id)
* insert Unsupported(section[{slice}].code.extension)
* insert PlainCoding(section[{slice}].code.coding)
* insert Unsupported(section[{slice}].focus)
* insert Unsupported(section[{slice}].emptyReason)
* insert Unsupported(section[{slice}].section)

Profile: EprPrescriptionComposition
Parent: Composition
Id: ch-emed-epr-composition-medicationprescription
Title: "Prescription"
Description: "Medicines that one prescriber orders for one patient, with a PDF of the same."
* obeys pre-composition-title
* insert PlainResource
* modifierExtension 0..0
* language 1..
* identifier 1..
* identifier only ChUuidIdentifier
* identifier.use = #official
* identifier.value obeys urn-uuid-invariant
* insert PlainIdentifier(identifier)
* status = #final (exactly)
* type = $sct#761938008
* type from http://fhir.ch/ig/ch-term/ValueSet/DocumentEntry.typeCode (extensible)
* type obeys ch-emed-comp-pre
* insert Unsupported(type.extension)
* insert PlainCoding(type.coding)
* subject 1..
* subject only Reference(ChRecordPatient)
* subject.reference 1..
* date obeys datetime-only-instant-invariant
* author only Reference(EprPractitionerRole or EprPatient or EprRelatedPerson or EprDevice)
* author.reference 1..
* insert SlicedOn(author, profile, resolve(\), closed)
* author contains person 1..* and device 0..*
* author[person] only Reference(EprPractitionerRole or EprPatient or EprRelatedPerson)
* author[device] only Reference(EprDevice)
* confidentiality 1..
* confidentiality = #N
* confidentiality.extension contains ChConfidentiality named confidentialityCode 1..1
* confidentiality.extension 1..1
* confidentiality.extension[confidentialityCode].valueCodeableConcept.coding = $sct#17621005
* insert Unsupported(confidentiality.id)
* insert Unsupported(confidentiality.extension[confidentialityCode].valueCodeableConcept.extension)
* insert PlainCoding(confidentiality.extension[confidentialityCode].valueCodeableConcept.coding)
* custodian only Reference(ChRecordOrganization)
* custodian.reference 1..
* insert Unsupported(custodian.id)
* insert Unsupported(encounter)
* insert Unsupported(attester)
* insert Unsupported(relatesTo)
* insert Unsupported(event)

* section.modifierExtension 0..0
* section.author only Reference(EprPractitioner or EprPractitionerRole or EprPatient or EprOrganization or EprRelatedPerson or EprDevice)
* insert SlicedOn(section, value, code, open)
* section contains originalRepresentation 1..1 and prescription 1..1 and annotation 0..1 and vitalSigns 0..1

* insert SwissSection(originalRepresentation, 55108-5)
* insert SectionOfText(originalRepresentation)
* section[originalRepresentation].entry 1..1
* section[originalRepresentation].entry only Reference(Binary)
* insert Unsupported(section[originalRepresentation].extension)
* insert Unsupported(section[originalRepresentation].entry.id)

* insert SwissSection(prescription, 57828-6)
* section[prescription].title 1..
* section[prescription].entry 1..
* section[prescription].entry only Reference(EprMedicationRequest)
* section[prescription].entry.reference 1..
* section[prescription].section 0..0
* insert Unsupported(section[prescription].author)

* insert SwissSection(annotation, 48767-8)
* insert SectionOfText(annotation)

* insert SwissSection(vitalSigns, 8716-3)
* section[vitalSigns].code.coding 1..
* section[vitalSigns].entry 1..1
* section[vitalSigns].entry only Reference(EprBodyWeight)

// These come after the slices, since the guide states them for sections in general only.
* section.mode = #snapshot
* insert Unsupported(section.focus)
* insert Unsupported(section.orderedBy)
* insert Unsupported(section.entry.id)

Invariant: bundle-composition-same-id
Description: "The Bundle and its Composition have the same identifier."
Severity: #error
Expression: "identifier = entry[0].resource.identifier"

Invariant: ch-core-doc-1
Description: "An entry is named by a web address or a UUID."
Severity: #error
Expression: "matches('^(http|urn:uuid:)')"

Invariant: ch-core-doc-2
Description: "The document is named by a UUID."
Severity: #error
Expression: "startsWith('urn:uuid:')"

RuleSet: SwissEntry(slice, profile)
* entry[{slice}].resource 1..
* entry[{slice}].resource only {profile}

Profile: EprPrescriptionDocument
Parent: Bundle
Id: ch-emed-epr-document-medicationprescription
Title: "Prescription document"
Description: "A prescription with everything that it refers to."
* obeys bundle-composition-same-id
* insert PlainResource
* identifier 1..
* identifier only ChUuidIdentifier
* identifier.use = #official
* identifier.value obeys ch-core-doc-2 and urn-uuid-invariant
* insert PlainIdentifier(identifier)
* type = #document (exactly)
* timestamp 1..
* total 0..0
* entry.modifierExtension 0..0
* entry.link 0..0
* entry.search 0..0
* entry.request 0..0
* entry.response 0..0
* entry.fullUrl 1..
* entry.fullUrl obeys ch-core-doc-1
* insert SlicedOn(entry, profile, resource, open)
* entry contains
    Composition 1..1 and Patient 1..* and Practitioner 0..* and PractitionerRole 0..* and
    Organization 0..* and Binary 1..* and MedicationRequest 0..* and ObsBodyWeight 0..1
* insert SwissEntry(Composition, EprPrescriptionComposition)
* insert SwissEntry(Patient, EprPatient)
* insert SwissEntry(Practitioner, EprPractitioner)
* insert SwissEntry(PractitionerRole, EprPractitionerRole)
* insert SwissEntry(Organization, EprOrganization)
* insert SwissEntry(Binary, Binary)
* insert SwissEntry(MedicationRequest, EprMedicationRequest)
* insert SwissEntry(ObsBodyWeight, EprBodyWeight)
* insert Unsupported(id)
* insert Unsupported(language)
* insert Unsupported(link)
* insert Unsupported(entry.id)
* insert Unsupported(signature)
