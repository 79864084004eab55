Alias: $hdr-temporary = https://hl7.cz/fhir/hdr/CodeSystem/temporarySystem-hdr-cz

RuleSet: EmsSection(name, code)
* section[{name}].code 1..
* section[{name}].code = $loinc#{code}

// A section that always has a title and a narrative, and subsections one level deep at most.
RuleSet: EmsNarrativeSection(name, code)
* insert EmsSection({name}, {code})
* section[{name}].title 1..
* section[{name}].text 1..
* section[{name}].section.section ..0

// The guide fixes these titles in English.
RuleSet: EmsHistorySection(name, title, code)
* section[patientHx].section[{name}].title = "{title}"
* section[patientHx].section[{name}].code 1..
* section[patientHx].section[{name}].code = {code}

Profile: CzCompositionEms
Parent: Composition
Id: cz-composition-ems
Title: "EMS report"
Description: "The header and sections of an ambulance crew's report."
* obeys text-or-section
* extension contains
    CzPresentedForm named presentedForm 1..* and
    InformationRecipient named informationRecipient 0..*
* extension[informationRecipient].value[x] only Reference(CzPractitionerCore or CzDeviceObserver or CzPatientCore or CzRelatedPersonCore or CzPractitionerRoleCore or CzOrganizationCore)
* type MS
* type = $loinc#67796-3
* type from https://ncez.mzcr.cz/terminology/ValueSet/medical-document-type (preferred)
* category MS
* category = $loinc#18682-5
* category from https://ncez.mzcr.cz/terminology/ValueSet/document-category (preferred)
* subject 1..
* subject only Reference(CzPatientCore)
* encounter only Reference(CzEncounterEms)
* author only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzMedicalDevice or CzPatientCore or CzRelatedPersonCore or CzOrganizationCore)
* attester.party only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore or CzOrganizationCore)
* custodian only Reference(CzOrganizationCore)

* section ^slicing.discriminator.type = #value
* section ^slicing.discriminator.path = "code"
* section ^slicing.rules = #open
* section.author only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore or CzOrganizationCore)
* section contains
    mission 0..1 and dispatch 0..1 and timeline 0..1 and patientHx 0..1 and
    medicalDevices 0..1 and significantProcedures 0..1 and allergies 0..1 and alert 0..1 and
    findings 0..* and procedure 0..1 and diagnosticSummary 0..1 and courseOfTreatment 0..1 and
    recommendations 0..1 and payers 0..1 and attachments 0..*

* insert EmsSection(mission, 67664-3)
* section[mission].entry 1..
* section[mission].entry ^slicing.discriminator.type = #profile
* section[mission].entry ^slicing.discriminator.path = "resolve()"
* section[mission].entry ^slicing.rules = #open
* section[mission].entry contains missionEncounter 1..1 MS and destinationArrivalTime 0..1 MS and ambulance 0..* MS
* section[mission].entry[missionEncounter] only Reference(CzMissionEncounterEms)
* section[mission].entry[missionEncounter].reference 1..
* section[mission].entry[destinationArrivalTime] only Reference(CzArrivalTimeEms)
* section[mission].entry[ambulance] only Reference(CzVehicleEms)
* section[mission].entry[ambulance].reference 1..
* section[mission].section ..0

* insert EmsSection(dispatch, 67660-1)
* section[dispatch].entry only Reference(CzLocationEms or CzCallEms or CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore or CzVehicleEms)

* insert EmsSection(timeline, 67667-6)
* section[timeline].entry only Reference(CzDispatchOrderEms or CzCallEms)

* insert EmsNarrativeSection(patientHx, 11329-0)
* section[patientHx].section ^slicing.discriminator.type = #pattern
* section[patientHx].section ^slicing.discriminator.path = "code"
* section[patientHx].section ^slicing.rules = #open
* section[patientHx].section contains
    InfectiousContacts 0..* and TravelHx 0..* and SocialHistory 0..1 and PastIllnessHx 0..1 and
    ProceduresHx 0..1 and ImmunizationHx 0..* and FamilyHistory 0..* and SubstanceUse 0..1 and
    AlcoholUse 0..1 and TobaccoUse 0..1 and DrugUse 0..1 and HistoryMedicalDevices 0..1
* insert EmsHistorySection(InfectiousContacts, Infectious contacts, $hdr-temporary#infection-contact)
* insert EmsHistorySection(TravelHx, Travel History Section, $loinc#10182-4 "History of Travel note")
* insert EmsHistorySection(SocialHistory, Social History Section, $loinc#29762-2 "Social history note")
* insert EmsHistorySection(PastIllnessHx, Past Illness History Section, $loinc#11348-0 "History of Past illness note")
* insert EmsHistorySection(ProceduresHx, Procedures History Section, $loinc#47519-4 "History of Procedures Document")
* insert EmsHistorySection(ImmunizationHx, Immunizations Section, $loinc#11369-6 "History of Immunization note")
* insert EmsHistorySection(FamilyHistory, Family History Section, $loinc#10157-6)
* insert EmsHistorySection(SubstanceUse, Substance Use History Section, $hdr-temporary#substance-use "Use of Substances Section")
* insert EmsHistorySection(AlcoholUse, Alcohol use Section, $loinc#11331-6 "History of Alcohol use")
* insert EmsHistorySection(TobaccoUse, Tobacco use Section, $loinc#11367-0 "History of Tobacco use")
* insert EmsHistorySection(DrugUse, Drug use Section, $loinc#11343-1 "History of Other nonmedical drug use")
* insert EmsHistorySection(HistoryMedicalDevices, Medical Devices History Section, $loinc#46264-8 "History of medical device use")
* section[patientHx].section[InfectiousContacts].entry only Reference(CzInfectiousContactEms or DocumentReference)
* section[patientHx].section[TravelHx].entry only Reference(CzTravelEms)
* section[patientHx].section[SocialHistory].entry only Reference(CzSocialCircumstanceEms)
* section[patientHx].section[PastIllnessHx].entry only Reference(CzConditionEms or Condition)
* section[patientHx].section[ProceduresHx].entry only Reference(CzProcedureEms or Procedure)
* section[patientHx].section[ImmunizationHx].entry only Reference(CzImmunizationEms or CzImmunizationDueEms or DocumentReference)
* section[patientHx].section[FamilyHistory].entry only Reference(Observation or CzFamilyHistoryEms)
* section[patientHx].section[SubstanceUse].entry only Reference(Observation)
* section[patientHx].section[AlcoholUse].entry only Reference(Observation)
* section[patientHx].section[TobaccoUse].entry only Reference(Observation)
* section[patientHx].section[DrugUse].entry only Reference(Observation)
* section[patientHx].section[HistoryMedicalDevices].entry only Reference(CzMedicalDevice or Device)

* insert EmsNarrativeSection(medicalDevices, 57080-4)
* section[medicalDevices].entry only Reference(CzMedicalDevice)

* insert EmsNarrativeSection(significantProcedures, 10185-7)
* section[significantProcedures].entry 1..
* section[significantProcedures].entry only Reference(CzProcedureEms)

* insert EmsNarrativeSection(allergies, 48765-2)
* section[allergies].entry 1..
* section[allergies].entry only Reference(CzAllergyIntoleranceCore)

* insert EmsNarrativeSection(alert, 75310-3)
* section[alert].entry ^slicing.discriminator.type = #type
* section[alert].entry ^slicing.discriminator.path = "resolve()"
* section[alert].entry ^slicing.rules = #open
* section[alert].entry contains flag 0..1 and detectedIssue 0..1 and riskAssessment 0..1
* section[alert].entry[flag] only Reference(CzFlagEms)
* section[alert].entry[detectedIssue] only Reference(DetectedIssue)
* section[alert].entry[riskAssessment] only Reference(RiskAssessment)

* insert EmsSection(findings, 29545-1)
* section[findings].entry only Reference(CzBmiEms or CzHeightEms or CzInfectiousContactEms or CzOtherFindingEms or CzOxygenEms or CzVitalSignEms or CzWeightEms or CzComaScoreEms or Observation)

* insert EmsSection(procedure, 29554-3)
* section[procedure].entry only Reference(CzProcedureEms)

* insert EmsSection(diagnosticSummary, 11450-4)
* section[diagnosticSummary].entry only Reference(CzConditionEms)

* insert EmsSection(courseOfTreatment, 18682-5 "Ambulance records")
* section[courseOfTreatment].entry only Reference(CzProcedureEms)

* insert EmsNarrativeSection(recommendations, 18776-5)
* section[recommendations].entry only Reference(CzCarePlanEms)

* insert EmsNarrativeSection(payers, 48768-6)
* section[payers].entry only Reference(CzCoverage)

* insert EmsSection(attachments, 34109-9)
* section[attachments].author only Reference(CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore or CzOrganizationCore)
* section[attachments].entry 1..
* section[attachments].entry only Reference(CzAttachment or DocumentReference)

Invariant: text-or-section
Description: "A report needs a narrative or at least one section."
Severity: #error
Expression: "text.exists() or section.exists()"
