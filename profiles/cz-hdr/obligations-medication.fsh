// The guide spells two of the ids without the last letter of "dispense".

RuleSet: Indication
* insert FromL2(reasonCode, SHALL:able-to-populate, SHALL)
* insert FromL2(reasonReference, SHALL:able-to-populate, SHALL)

// In both sections

Profile: CzMedicationStatementOblHdr
Parent: CzMedicationStatementCore
Id: cz-medicationstatement-obl-hdr
Title: "Obligations: medicine taken"
* insert FromL2(medicationCodeableConcept, SHALL:able-to-populate, SHALL)
* insert FromL2(effectivePeriod, SHALL:able-to-populate, SHALL)
* insert Indication

// During the stay

Profile: CzMedicationAdministrationOblHdr
Parent: MedicationAdministration
Id: cz-medicationadministration-obl-hdr
Title: "Obligations: medicine given"
* insert FromL2(medicationCodeableConcept, SHALL:able-to-populate, SHALL)
* insert FromL2(effectivePeriod, SHALL:able-to-populate, SHALL)
* insert FromL2(dosage.route, SHOULD:populate-if-known, SHOULD)
* insert Indication

Profile: CzMedicationStayOblHdr
Parent: CzMedicationCore
Id: cz-medication-hospitalstay-obl-hdr
Title: "Obligations: medicine, during the stay"
* insert FromL2(code, SHALL:able-to-populate, SHALL)
* insert FromL2(form, SHOULD:populate-if-known, SHOULD)
* insert AtLevel(ingredient.itemCodeableConcept, L2, SHOULD:populate-if-known, SHOULD)
* insert AtL3(ingredient.item[x], SHOULD:populate-if-known, SHOULD)
* insert FromL2(ingredient.strength, SHOULD:populate-if-known, SHOULD)

Profile: CzDosageStayOblHdr
Parent: Dosage
Id: cz-dosage-hospitalstay-obl-hdr
Title: "Obligations: dosage, during the stay"
* insert FromL2(timing.repeat.duration, SHALL:able-to-populate, SHALL)
* insert FromL2(route, SHOULD:populate-if-known, SHOULD)

Profile: CzMedicationRequestStayOblHdr
Parent: CzMedicationRequestHdr
Id: cz-medicationrequest-hospitalstay-obl-hdr
Title: "Obligations: prescription, during the stay"
* insert FromL2(medicationCodeableConcept, SHALL:able-to-populate, SHALL)
* insert Indication

Profile: CzMedicationDispenseStayOblHdr
Parent: CzMedicationDispenseHdr
Id: cz-medicationdispens-hospitalstay-obl-hdr
Title: "Obligations: medicine handed over, during the stay"
* insert FromL2(statusReasonCodeableConcept, SHALL:able-to-populate, SHALL)
* insert FromL2(statusReasonReference, SHALL:able-to-populate, SHALL)
* insert FromL2(medicationCodeableConcept, SHALL:able-to-populate, SHALL)

// At discharge

Profile: CzMedicationSummaryOblHdr
Parent: CzMedicationCore
Id: cz-medication-medicationsummary-obl-hdr
Title: "Obligations: medicine, at discharge"
* insert AtL3(code, SHALL:populate-if-known, SHALL)
* insert AtL3(form, SHALL:able-to-populate, SHALL)
* insert Duty(ingredient.item[x], creator-L3, SHALL:able-to-populate)
* insert Duty(ingredient.strength, creator-L3, SHALL:able-to-populate)

Profile: CzDosageSummaryOblHdr
Parent: Dosage
Id: cz-dosage-medicationsummary-obl-hdr
Title: "Obligations: dosage, at discharge"
* insert AtL3(timing.repeat.duration, SHALL:able-to-populate, SHALL)
* insert AtL3(route, SHALL:able-to-populate, SHALL)

Profile: CzMedicationRequestSummaryOblHdr
Parent: CzMedicationRequestHdr
Id: cz-medicationrequest-medicationsummary-obl-hdr
Title: "Obligations: prescription, at discharge"
* insert AtL3(status, SHALL:able-to-populate, SHALL)
* insert AtL3(statusReason, SHALL:populate-if-known, SHALL)
* insert AtL3(medicationCodeableConcept, SHALL:populate-if-known, SHALL)

Profile: CzMedicationDispenseSummaryOblHdr
Parent: CzMedicationDispenseHdr
Id: cz-medicationdispens-medicationsummary-obl-hdr
Title: "Obligations: medicine handed over, at discharge"
* insert AtL3(medicationCodeableConcept, SHALL:populate-if-known, SHALL)
