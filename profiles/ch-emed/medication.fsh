Extension: ChTreatmentPlan
Id: ch-emed-ext-treatmentplan
Title: "Treatment plan"
Description: "The entry of the patient's treatment plan that this follows from, and that plan's document."
Context: MedicationRequest, MedicationDispense, MedicationStatement, Observation
* insert FromGuide(ch-emed, ch-emed-ext-treatmentplan)
* extension contains id 1..1 and externalDocumentId 1..1
* extension[id].value[x] only ChUuidIdentifier
* extension[externalDocumentId].value[x] only ChUuidIdentifier

Profile: ChMedication
Parent: Medication
Id: ch-core-medication
Title: "Medicine"
Description: "A product or a preparation, with Swiss code lists."
* insert FromGuide(ch-core, ch-core-medication)
* insert SlicedOn(code.coding, value, system, open)
* code.coding contains GTIN 0..* and ATC 0..*
* code.coding[GTIN].system 1..
* code.coding[GTIN].system = "urn:oid:2.51.1.1" (exactly)
* code.coding[GTIN].code 1..
* code.coding[ATC].system 1..
* code.coding[ATC].system = "http://www.whocc.no/atc" (exactly)
* code.coding[ATC].code 1..
* form from http://fhir.ch/ig/ch-term/ValueSet/edqm-pharmaceuticaldoseform (preferred)
* amount only ChRatio
* ingredient.item[x] only CodeableConcept or Reference(Substance or ChMedication)
* ingredient.item[x] from http://fhir.ch/ig/ch-term/ValueSet/ActivePharmaceuticalIngredient (preferred)
* ingredient.strength only ChRatio

Invariant: ch-emed-med-1
Description: "The medicine or its substance has to be named in words."
Severity: #error
Expression: "code.text.exists() or ingredient.item.text.exists()"

Profile: EprMedication
Parent: ChMedication
Id: ch-emed-epr-medication
Title: "Medicine"
Description: "What is prescribed. It travels inside its prescription."
* obeys ch-emed-med-1
* insert PlainResource
* modifierExtension 0..0
* code 1..
* code.coding[GTIN] ..1 MS
* code.coding[ATC] ..1
* code.text 1.. MS
* status = #active
* form from http://fhir.ch/ig/ch-term/ValueSet/edqm-pharmaceuticaldoseform (required)
* form.coding 1.. MS
* form.coding.system 1..
* form.coding.code 1..
* form.text 1..
* ingredient.modifierExtension 0..0
* ingredient.itemCodeableConcept.coding from http://fhir.ch/ig/ch-term/ValueSet/ActivePharmaceuticalIngredient (extensible)
* ingredient.itemCodeableConcept.text 1.. MS
* ingredient.strength MS
* batch.modifierExtension 0..0
* insert Unsupported(extension)
* insert Unsupported(identifier.assigner)
* insert Unsupported(code.id)
* insert Unsupported(code.extension)
* insert PlainCoding(code.coding[GTIN])
* insert PlainCoding(code.coding[ATC])
* insert Unsupported(manufacturer)
* insert Unsupported(form.extension)
* insert PlainCoding(form.coding)
* insert Unsupported(ingredient.id)
* insert Unsupported(ingredient.extension)
* insert Unsupported(ingredient.itemCodeableConcept.id)
* insert Unsupported(ingredient.itemCodeableConcept.extension)
* insert Unsupported(batch.id)
* insert Unsupported(batch.extension)

// The guide tests the first dosage against its own parent profile. That is folded into the base entry here.
Invariant: ch-dosage-medreq
Description: "A lone dosage has no number; of several, one is number 1."
Severity: #error
Expression: "(dosageInstruction.count() > 1 implies dosageInstruction.where(sequence = 1).exists()) and (dosageInstruction.count() = 1 implies dosageInstruction.sequence.empty())"

Invariant: split-dosage-instruction-unit-must-match-base-dosage-instruction
Description: "All parts of a split dosage use the same unit."
Severity: #error
Expression: "dosageInstruction.count() > 1 implies dosageInstruction.doseAndRate.select(dose.ofType(Quantity).code | dose.ofType(Range).low.code | dose.ofType(Range).high.code | rate.numerator.code).distinct().count() = 1"

Profile: EprMedicationRequest
Parent: MedicationRequest
Id: ch-emed-epr-medicationrequest
Title: "Prescribed medicine"
Description: "One line of a prescription."
* obeys ch-dosage-medreq and split-dosage-instruction-unit-must-match-base-dosage-instruction
* insert PlainResource
* contained 1..
* extension contains ChTreatmentPlan named treatmentplan 1..1
* modifierExtension 0..0
* identifier 1..1
* identifier only ChUuidIdentifier
* status = #active
* intent = #order
* doNotPerform 0..0
* medicationReference only Reference(EprMedication)
* medicationReference ^type.aggregation = #contained
* medication[x] only Reference(ChMedication)
* subject only Reference(EprPatient)
* subject ^type.aggregation[0] = #referenced
* subject ^type.aggregation[1] = #bundled
* subject.reference 1..
* supportingInformation 0..0
* authoredOn 1..
* requester 1..
* requester only Reference(EprPractitionerRole)
* requester.reference 1..
* reasonCode.text 1..
* dosageInstruction 1..
* dosageInstruction only ChDosage
* insert SlicedOn(dosageInstruction, profile, $this, closed)
* dosageInstruction contains baseEntry 1..1 and additionalEntry 0..*
* dosageInstruction[baseEntry] only EprBaseDosage
* dosageInstruction[additionalEntry] only EprSplitDosage
* dispenseRequest.modifierExtension 0..0
* dispenseRequest.quantity only EprAmount
* substitution.modifierExtension 0..0
* substitution.allowedCodeableConcept from http://fhir.ch/ig/ch-emed-epr/ValueSet/ch-emed-epr-substance-admin-substitution-code (required)
// Substitution is allowed unless this says otherwise, so "none" is the only code that is sent.
* substitution.allowedCodeableConcept.coding = http://terminology.hl7.org/CodeSystem/v3-substanceAdminSubstitution#N "none"
* substitution.allowed[x] only CodeableConcept
* insert Unsupported(statusReason)
* insert Unsupported(category)
* insert Unsupported(priority)
* insert Unsupported(reported[x])
* insert Unsupported(encounter)
* insert Unsupported(supportingInformation)
* insert Unsupported(performer)
* insert Unsupported(performerType)
* insert Unsupported(reasonCode.extension)
* insert Unsupported(reasonReference)
* insert Unsupported(instantiatesCanonical)
* insert Unsupported(instantiatesUri)
* insert Unsupported(basedOn)
* insert Unsupported(groupIdentifier)
* insert Unsupported(courseOfTherapyType)
* insert Unsupported(insurance)
* insert Unsupported(note.id)
* insert Unsupported(note.extension)
* insert Unsupported(note.author[x])
* insert Unsupported(note.time)
* insert Unsupported(dispenseRequest.initialFill)
* insert Unsupported(dispenseRequest.dispenseInterval)
* insert Unsupported(dispenseRequest.expectedSupplyDuration)
* insert Unsupported(dispenseRequest.performer)
* insert Unsupported(substitution.reason)
* insert Unsupported(priorPrescription)
* insert Unsupported(detectedIssue)
* insert Unsupported(eventHistory)

Profile: EprBodyWeight
Parent: Observation
Id: ch-emed-epr-observation-body-weight
Title: "Body weight"
Description: "The weight that a dose was worked out from."
* insert PlainResource
* modifierExtension 0..0
* code = $loinc#29463-7
* subject 1..
* subject only Reference(EprPatient)
* effectiveDateTime 1..
* valueQuantity 1.. MS
* valueQuantity only SimpleQuantity
* valueQuantity.value 1.. MS
* valueQuantity.unit 1..
* valueQuantity.unit = "kg"
* valueQuantity.system 1..
* valueQuantity.system = $ucum
* valueQuantity.code 1..
* valueQuantity.code = #kg
* referenceRange.modifierExtension 0..0
* component.modifierExtension 0..0
