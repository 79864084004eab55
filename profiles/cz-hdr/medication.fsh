Profile: CzMedicationRequestHdr
Parent: MedicationRequest
Id: cz-medicationRequest-hdr
Title: "Prescription"
Description: "An order for a medicine, with who wrote it, when, and how much is to be dispensed."
* medicationReference only Reference(CzMedicationCore)
* subject only Reference(CzPatientCore)
* authoredOn 1..
* requester 1..
* dosageInstruction.doseAndRate.doseQuantity 0..1
* dispenseRequest 1..
* dispenseRequest.quantity 1..
* substitution.allowedCodeableConcept 1..1

Profile: CzMedicationDispenseHdr
Parent: MedicationDispense
Id: cz-medicationDispense-hdr
Title: "Medicine handed over"
Description: "A supply that the patient was given, with its amount and time."
* medication[x] only CodeableConcept or Reference(CzMedicationCore)
* subject only Reference(CzPatientCore)
* authorizingPrescription only Reference(CzMedicationRequestHdr)
* quantity 1..
* whenHandedOver 1..

Profile: CzMedicationAdministration
Parent: MedicationAdministration
Id: cz-MedicationAdministration
Title: "Medicine given"
Description: "A dose or an infusion that was given during the stay."
* identifier 1..
* partOf only Reference(CzMedicationAdministration or MedicationAdministration or Procedure)
* medicationReference only Reference(CzMedicationCore)
* medicationCodeableConcept from https://ncez.mzcr.cz/fhir/ValueSet/dlp-lecive-pripravky-vs (preferred)
* subject only Reference(CzPatientCore or Group)
* performer.actor only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore or CzDeviceObserver)
* reasonReference only Reference(CzConditionHdr or Observation or DiagnosticReport)
* device only Reference(CzDeviceObserver or CzMedicalDevice)
