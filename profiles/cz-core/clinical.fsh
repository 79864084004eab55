Profile: CzAllergyIntoleranceCore
Parent: AllergyIntolerance
Id: allergyIntolerance-cz-core
Title: "Allergy or intolerance"
Description: "One allergy, or the coded statement that none is known. Includes the European allergy profile."
* extension contains AllergyAbatement named abatement 0..1
* extension[abatement].valueDateTime 0..1
* identifier 1..
* code 1..
* code from https://ncez.mzcr.cz/terminology/ValueSet/AllergenWithExceptions (preferred)
* patient only Reference(CzPatientCore)
* onsetDateTime 0..1
* recorder only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzPatientCore or CzRelatedPersonCore)
* asserter only Reference(CzPatientCore or CzRelatedPersonCore or CzPractitionerCore or CzPractitionerRoleCore)
* reaction.manifestation from https://ncez.mzcr.cz/terminology/ValueSet/eHDSI-reaction-allergy (preferred)
* insert CzLabel(extension[abatement], Ended, Konec projevů)

Profile: CzConditionCore
Parent: Condition
Id: cz-condition-core
Title: "Diagnosis or problem"
Description: "A named problem of the patient."
* extension contains http://hl7.org/fhir/StructureDefinition/condition-assertedDate named assertedDate 0..1
* code 1..
* code from https://ncez.mzcr.cz/terminology/ValueSet/condition-cz (preferred)
* bodySite from http://hl7.org/fhir/ValueSet/body-site (preferred)
* bodySite.extension contains http://hl7.org/fhir/StructureDefinition/bodySite named bodySite 0..1
* bodySite.extension[bodySite].value[x] only Reference(CzBodyStructure)
* subject only Reference(CzPatientCore)
* subject.reference 1..
* onsetDateTime 0..1
* abatementDateTime 0..1
* insert CzLabel(extension[assertedDate], Date of diagnosis, Datum stanovení)

Profile: CzBodyStructure
Parent: BodyStructure
Id: BodyStructure-cz
Title: "Part of the body"
Description: "A place on the patient's body, described in words or by its morphology."
* morphology from http://hl7.org/fhir/ValueSet/bodystructure-code (preferred)
* location ..0
* locationQualifier ..0
* patient only Reference(CzPatientCore)

Profile: CzEncounter
Parent: Encounter
Id: cz-encounter
Title: "Contact with a provider"
Description: "A visit or stay whose provider is a Czech organisation."
* serviceProvider only Reference(CzOrganizationCore)

Profile: CzEncounterCore
Parent: CzEncounter
Id: cz-encounter-core
Title: "Contact with a named provider"
Description: "A visit or stay that always names its provider."
* serviceProvider 1..

Profile: CzMedicalDevice
Parent: Device
Id: cz-medical-device
Title: "Patient's medical device"
Description: "An implant or aid that belongs to one patient."
* type from https://ncez.mzcr.cz/terminology/ValueSet/MedicalDeviceWithExceptions (preferred)
* patient 1..
* patient only Reference(CzPatientCore)
* patient.reference 1..
* owner only Reference(CzOrganizationCore)
* location only Reference(CzLocationCore)
* parent only Reference(CzMedicalDevice or CzDeviceObserver)

Profile: CzDeviceObserver
Parent: Device
Id: cz-device-observer
Title: "Measuring or recording device"
Description: "A monitor, analyser or system that produces data."
* patient only Reference(CzPatientCore)
* owner only Reference(CzOrganizationCore)
* location only Reference(CzLocationCore)
* parent only Reference(CzDeviceObserver or CzMedicalDevice)
