// At L2 a section's text binds consumers only; creators owe it from L3.
RuleSet: SectionDuties(slice)
* insert FromL2(section[{slice}], SHALL:able-to-populate, SHALL)
* insert Duty(section[{slice}].text, consumer-L2, SHALL:display)
* insert AtL3(section[{slice}].text, SHALL:able-to-populate, SHALL)
* insert AtL3(section[{slice}].entry, SHALL:able-to-populate, SHALL)

Profile: CzCompositionOblHdr
Parent: CzCompositionHdr
Id: cz-composition-obl-hdr
Title: "Obligations: header and sections"
* insert EveryLevel(language, creator, SHALL:able-to-populate)
* insert EveryLevel(category, creator, SHALL:able-to-populate)
* insert EveryLevel(extension[presentedForm], consumer, SHALL:display)
* insert EveryLevel(status, consumer, SHALL:display)
* insert EveryLevel(subject, consumer, SHALL:display)
* insert EveryLevel(encounter, consumer, SHALL:display)
* insert EveryLevel(date, consumer, SHALL:display)
* insert EveryLevel(author, consumer, SHALL:display)
* insert EveryLevel(title, consumer, SHALL:display)
* insert FromL1(extension[compositionVersionR5], SHALL:able-to-populate, SHALL)
* insert FromL1(type, SHALL:able-to-populate, SHALL)
* insert FromL1(confidentiality, SHALL:able-to-populate, SHALL)
* insert FromL1(attester, SHALL:able-to-populate, SHALL)
* insert FromL1(attester.party, SHALL:able-to-populate, SHALL)
* insert AtLevel(custodian, L1, SHOULD:able-to-populate, SHOULD)
* insert Rising(custodian, able-to-populate)
* insert SectionDuties(sectionAllergies)
* insert Duty(section[sectionAllergies].text, creator-L2, SHALL:able-to-populate)
* insert SectionDuties(sectionHospitalCourse)
* insert AtLevel(section[sectionHospitalCourse].text, L1, SHALL:able-to-populate, SHALL)
* insert SectionDuties(sectionDiagnosticSummary)
* insert SectionDuties(sectionPharmacotherapy)
* insert SectionDuties(sectionDischargeMedications)
* insert SectionDuties(sectionDischargeInstructions)

RuleSet: BelowL3(element)
* insert AtLevel({element}, L1, SHALL:able-to-populate, SHALL)
* insert AtLevel({element}, L2, SHALL:able-to-populate, SHALL)

Profile: CzEncounterOblHdr
Parent: CzEncounterHdr
Id: cz-encounter-obl-hdr
Title: "Obligations: hospital stay"
* insert BelowL3(class)
* insert BelowL3(period.start)
* insert BelowL3(period.end)
* insert AtLevel(reasonCode.text, L2, SHOULD:populate-if-known, SHOULD)

Profile: CzAllergyOblHdr
Parent: CzAllergyIntoleranceHdr
Id: cz-allergyintolerance-obl-hdr
Title: "Obligations: allergy"
* insert FromL2(text, SHALL:able-to-populate, SHALL)
* insert Rising(clinicalStatus, able-to-populate)
* insert Rising(code, able-to-populate)
* insert Rising(verificationStatus, populate-if-known)
* insert Rising(type, populate-if-known)
* insert Rising(criticality, populate-if-known)
* insert Rising(onset[x], populate-if-known)
* insert Rising(reaction.manifestation, populate-if-known)
* insert FromL2(lastOccurrence, SHOULD:populate-if-known, SHOULD)
