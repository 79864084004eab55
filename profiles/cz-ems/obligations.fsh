// The guide calls its obligations informative. All that bind a creator are at level 3.

RuleSet: SentAndShown(element, strength, sending)
* insert Creator({element}, {strength}:{sending}, L3)
* insert Consumer({element}, {strength}:display, L3)

// Header data, which a level 1 consumer shows too.
RuleSet: InTheHeader(element, sent, shown)
* insert Consumer({element}, {shown}, L1)
* insert Creator({element}, {sent}, L3)
* insert Consumer({element}, {shown}, L3)

Profile: CzCompositionObligationsEms
Parent: CzCompositionEms
Id: cz-composition-obl-ems
Title: "Obligations on the report"
Description: "What systems must do with the report's header."
* insert SentAndShown(encounter, SHALL, able-to-populate)

Profile: CzEncounterObligationsEms
Parent: CzEncounterEms
Id: cz-encounter-obl-ems
Title: "Obligations on the dispatch"
Description: "What systems must do with the dispatch data."
* insert Consumer(identifier[dispatchNumber], SHALL:display, L3)
* insert SentAndShown(priority, SHALL, able-to-populate)
* insert Creator(period, SHALL:able-to-populate, L3)
* insert SentAndShown(reasonCode, SHALL, able-to-populate)
* insert SentAndShown(hospitalization, SHALL, able-to-populate)
* insert SentAndShown(location[scene], SHALL, able-to-populate)

Profile: CzPatientObligationsEms
Parent: CzPatientCore
Id: cz-patient-obl-ems
Title: "Obligations on the patient"
Description: "What systems must do with the patient's details."
* insert InTheHeader(identifier, SHALL:able-to-populate, SHALL:display)
* insert InTheHeader(name.text, SHALL:able-to-populate, SHOULD:display)
* insert InTheHeader(name.family, SHALL:able-to-populate, SHALL:display)
* insert InTheHeader(name.given, SHALL:able-to-populate, SHALL:display)
* insert InTheHeader(telecom, SHOULD:able-to-populate, SHALL:display)
* insert InTheHeader(gender, SHALL:able-to-populate, SHALL:display)
* insert InTheHeader(birthDate, SHALL:able-to-populate, SHALL:display)
* insert InTheHeader(address, SHALL:able-to-populate, SHALL:display)
* insert InTheHeader(generalPractitioner, SHOULD:able-to-populate, SHOULD:display)

Profile: CzPractitionerObligationsEms
Parent: CzPractitionerCore
Id: cz-practitioner-obl-ems
Title: "Obligations on a health worker"
Description: "What systems must do with a health worker's details."
* insert InTheHeader(identifier[KRZP], SHALL:populate-if-known, SHALL:process)
* insert InTheHeader(name, SHALL:able-to-populate, SHALL:display)
* insert InTheHeader(telecom, SHOULD:able-to-populate, SHOULD:display)
* insert InTheHeader(address, SHOULD:able-to-populate, SHOULD:display)

Profile: CzAllergyObligationsEms
Parent: CzAllergyIntoleranceCore
Id: cz-allergyintolerance-obl-ems
Title: "Obligations on an allergy"
Description: "What systems must do with an allergy."
* insert SentAndShown(text, SHALL, able-to-populate)
* insert SentAndShown(clinicalStatus, SHALL, able-to-populate)
* insert SentAndShown(verificationStatus, SHALL, populate-if-known)
* insert SentAndShown(type, SHALL, populate-if-known)
* insert SentAndShown(criticality, SHALL, populate-if-known)
* insert SentAndShown(code, SHALL, able-to-populate)
* insert SentAndShown(onset[x], SHALL, populate-if-known)
* insert SentAndShown(lastOccurrence, SHOULD, populate-if-known)
* insert SentAndShown(reaction.manifestation, SHALL, populate-if-known)

Profile: CzConditionObligationsEms
Parent: CzConditionEms
Id: cz-condition-obl-ems
Title: "Obligations on a diagnosis"
Description: "What systems must do with a diagnosis."
* insert SentAndShown(text, SHALL, able-to-populate)
* insert SentAndShown(code, SHALL, able-to-populate)

Profile: CzProcedureObligationsEms
Parent: CzProcedureEms
Id: cz-procedure-obl-ems
Title: "Obligations on a procedure"
Description: "What systems must do with a procedure."
* insert SentAndShown(text, SHALL, able-to-populate)
* insert SentAndShown(code, SHALL, populate-if-known)
* insert SentAndShown(performedDateTime, SHALL, able-to-populate)

Profile: CzMedicalDeviceObligationsEms
Parent: CzMedicalDevice
Id: cz-medicaldevice-obl-ems
Title: "Obligations on a medical device"
Description: "What systems must do with a patient's device."
* insert SentAndShown(identifier, SHALL, able-to-populate)
* insert SentAndShown(deviceName.name, SHALL, able-to-populate)
