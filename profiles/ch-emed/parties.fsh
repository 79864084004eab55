Invariant: ch-pat-1
Description: "A name should have both a family and a given name."
Severity: #warning
Expression: "name.empty() or name.where(family.exists() and given.exists()).exists()"

Invariant: ch-pat-1-epr
Description: "The patient needs a family name."
Severity: #error
Expression: "name.where(family.exists()).exists()"

Invariant: ch-pat-2
Description: "Swiss registers do not know the sex \"unknown\"."
Severity: #warning
Expression: "gender.empty() or gender != 'unknown'"

Invariant: ch-pract-1
Description: "The health professional needs a family name."
Severity: #error
Expression: "name.empty() or name.where(family.exists()).exists()"

Invariant: ch-pract-2
Description: "Swiss registers do not know the sex \"unknown\"."
Severity: #warning
Expression: "gender.empty() or gender != 'unknown'"

Profile: ChRecordPatient
Parent: Patient
Id: ch-core-patient-epr
Title: "Patient"
Description: "A patient as the electronic patient record allows: without either national number."
* insert FromGuide(ch-core, ch-core-patient-epr)
* obeys ch-pat-1 and ch-pat-2 and ch-pat-1-epr
* identifier 1..
* insert SlicedOn(identifier, value, $this, open)
* identifier contains EPR-SPID 0..0 and AHVN13 0..0 and LocalPid 0..* and insuranceCardNumber 0..*
* identifier[EPR-SPID] ^patternIdentifier.system = "urn:oid:2.16.756.5.30.1.127.3.10.3"
* identifier[AHVN13] ^patternIdentifier.system = "urn:oid:2.16.756.5.32"
* identifier[LocalPid] ^patternIdentifier.type = $v2-0203#MR
* identifier[LocalPid].system 1..
* identifier[LocalPid].value 1..
* identifier[insuranceCardNumber] only ChInsuranceCard
* identifier[insuranceCardNumber] ^patternIdentifier.system = "urn:oid:2.16.756.5.30.1.123.100.1.1.1"
* name 1..
* name only ChName
* insert SwissTelecom
* gender 1..
* birthDate 1..
* address only ChAddress

Profile: EprPatient
Parent: ChRecordPatient
Id: ch-emed-epr-patient
Title: "Patient"
Description: "The person that the prescription is for."
* insert PlainResource
* modifierExtension 0..0
* insert PlainIdentifier(identifier)
* identifier[LocalPid].assigner only Reference(EprOrganization)
* identifier[insuranceCardNumber].value obeys veka-length-error
* insert Unsupported(contact.organization)
* insert Unsupported(generalPractitioner)
* insert Unsupported(managingOrganization)
* insert Unsupported(link)

Profile: EprPractitioner
Parent: Practitioner
Id: ch-emed-epr-practitioner
Title: "Health professional"
Description: "Somebody who may prescribe, known by a GLN."
* obeys ch-pract-1 and ch-pract-2
* insert PlainResource
* modifierExtension 0..0
* insert SlicedOn(identifier, value, $this, open)
* identifier contains GLN 1..1 MS and ZSR 0..*
* insert GlnSlice
* insert StrictGln
* insert ZsrSlice
* insert PlainIdentifier(identifier)
* name 1.. MS
* name only ChName
* insert SwissTelecom
* address only ChAddress
* insert Unsupported(contained)
* insert Unsupported(extension)
* insert Unsupported(active)
* insert Unsupported(birthDate)
* insert Unsupported(photo)
* insert Unsupported(qualification)
* insert Unsupported(communication)

Profile: ChRecordOrganization
Parent: Organization
Id: ch-core-organization-epr
Title: "Institution"
Description: "A practice, hospital or pharmacy in the electronic patient record."
* insert FromGuide(ch-core, ch-core-organization-epr)
* insert SlicedOn(identifier, value, $this, open)
* identifier contains ZSR 0..1 and GLN 0..1
* insert ZsrSlice
* insert GlnSlice
* type from http://fhir.ch/ig/ch-term/ValueSet/DocumentEntry.healthcareFacilityTypeCode (extensible)
* insert SwissTelecom
* address 0..1
* address only ChAddress

Profile: EprOrganization
Parent: ChRecordOrganization
Id: ch-emed-epr-organization
Title: "Institution"
Description: "Where the prescriber works."
* insert PlainResource
* modifierExtension 0..0
* insert StrictGln
* address 1.. MS
* insert Unsupported(identifier.assigner)
* insert Unsupported(partOf)
* insert Unsupported(endpoint)

Profile: EprPractitionerRole
Parent: PractitionerRole
Id: ch-emed-epr-practitionerrole
Title: "Prescriber"
Description: "A health professional at an institution."
* insert PlainResource
* modifierExtension 0..0
* practitioner 1..
* practitioner only Reference(EprPractitioner)
* practitioner.reference 1..
* organization 1..
* organization only Reference(EprOrganization)
* organization.reference 1..
* code from http://fhir.ch/ig/ch-term/ValueSet/HCProfessional.hcProfession (required)
* insert Unsupported(contained)
* insert Unsupported(extension)
* insert Unsupported(identifier)
* insert Unsupported(active)
* insert Unsupported(period)
* insert Unsupported(specialty)
* insert Unsupported(location)
* insert Unsupported(healthcareService)
* insert Unsupported(telecom)
* insert Unsupported(availableTime)
* insert Unsupported(notAvailable)
* insert Unsupported(availabilityExceptions)
* insert Unsupported(endpoint)

Profile: EprRelatedPerson
Parent: RelatedPerson
Id: ch-emed-epr-related-person
Title: "Relative or representative"
Description: "Somebody who writes for the patient."
* insert PlainResource
* modifierExtension 0..0
* insert PlainIdentifier(identifier)
* name only ChName
* insert SwissTelecom
* address only ChAddress
* insert Unsupported(active)
* insert Unsupported(period)

Profile: EprDevice
Parent: Device
Id: ch-emed-epr-device
Title: "Software"
Description: "A system that wrote the document together with a person."
* insert PlainResource
* modifierExtension 0..0
* insert PlainIdentifier(identifier)
* insert Unsupported(definition)
* insert Unsupported(udiCarrier)
* insert Unsupported(status)
* insert Unsupported(statusReason)
* insert Unsupported(type)
* insert Unsupported(specialization)
* insert Unsupported(property)
* insert Unsupported(patient)
* insert Unsupported(owner)
* insert Unsupported(location)
* insert Unsupported(note.authorReference)
* insert Unsupported(safety)
* insert Unsupported(parent)
