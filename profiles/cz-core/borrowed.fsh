// Definitions from outside FHIR R4 itself that the Czech profiles use, under their own canonicals.

Extension: CodedString
Id: iso21090-codedString
Title: "Code for a text"
Description: "The code that a piece of text stands for."
Context: string
* ^url = "http://hl7.org/fhir/StructureDefinition/iso21090-codedString"
* value[x] 1..
* value[x] only Coding

Extension: AllergyAbatement
Id: allergyintolerance-abatement
Title: "End of an allergy"
Description: "When an allergy stopped showing."
Context: AllergyIntolerance
* ^url = "http://hl7.org/fhir/StructureDefinition/allergyintolerance-abatement"
* . 0..1
* value[x] 1..
* value[x] only dateTime or Age or Period or Range or string

Extension: InformationRecipient
Id: information-recipient
Title: "Recipient"
Description: "Somebody who is meant to get the document."
Context: Composition
* ^url = "http://hl7.eu/fhir/StructureDefinition/information-recipient"
* value[x] only Reference(Practitioner or Device or Patient or RelatedPerson or PractitionerRole or Organization or CareTeam or Group)

Profile: IpsCoding
Parent: Coding
Id: Coding-uv-ips
Title: "Code"
Description: "A code as the International Patient Summary carries it."
* ^url = "http://hl7.org/fhir/uv/ips/StructureDefinition/Coding-uv-ips"
* system MS
* code MS
* display.extension contains http://hl7.org/fhir/StructureDefinition/translation named translation 0..*

Profile: IpsCodeableConcept
Parent: CodeableConcept
Id: CodeableConcept-uv-ips
Title: "Coded value"
Description: "A code, a text or both, as the International Patient Summary carries them."
* ^url = "http://hl7.org/fhir/uv/ips/StructureDefinition/CodeableConcept-uv-ips"
* coding MS
* coding only IpsCoding
* text MS
* text.extension contains http://hl7.org/fhir/StructureDefinition/translation named translation 0..*
