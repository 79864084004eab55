// The guide takes these from the Czech and European discharge reports, whose rules are folded in.

Profile: CzFamilyHistoryEms
Parent: FamilyMemberHistory
Id: cz-familyMemberHistory-ems
Title: "Illness in the family"
Description: "A relative and the illnesses they had."
* patient only Reference(CzPatientCore)
* bornDate 0..1
* deceasedAge 0..1
* deceasedDate 0..1
* condition.code only IpsCodeableConcept
* condition.code from http://hl7.eu/fhir/hdr/ValueSet/condition-eu-hdr (preferred)

Profile: CzImmunizationEms
Parent: Immunization
Id: cz-immunization-ems
Title: "Vaccination"
Description: "A vaccine that the patient had, such as the last one against tetanus."
* patient only Reference(CzPatientCore)
* patient.reference 1..
* occurrence[x] only dateTime

Profile: CzImmunizationDueEms
Parent: ImmunizationRecommendation
Id: cz-immunizationRecommendation-ems
Title: "Vaccination due"
Description: "A vaccine that the patient should have."
* patient only Reference(CzPatientCore)

Profile: CzInfectiousContactEms
Parent: Observation
Id: cz-observation-infectious-contact-ems
Title: "Contact with an infection"
Description: "What the patient was exposed to, and how."
* category 1..
* category ^slicing.discriminator.type = #value
* category ^slicing.discriminator.path = "$this"
* category ^slicing.rules = #open
* category contains exposureClass 1..1
* category[exposureClass] from http://terminology.hl7.org/ValueSet/v3-ActClassExposure (required)
* code = http://terminology.hl7.org/CodeSystem/v3-ParticipationType#EXPAGNT
* subject 1..
* subject only Reference(Group or CzPatientCore)
* performer only Reference(RelatedPerson or CzPatientCore or CzPractitionerCore or CzPractitionerRoleCore or CzOrganizationCore or CareTeam)
* performer.reference 1..
* valueCodeableConcept from https://hl7.cz/fhir/hdr/ValueSet/exposureAgent-eu-hdr (preferred)

Profile: CzSocialCircumstanceEms
Parent: Observation
Id: cz-observation-sdoh-ems
Title: "Social circumstance"
Description: "Something about the patient's home, family or work that bears on their health."
* category 1..
* category ^slicing.discriminator.type = #value
* category ^slicing.discriminator.path = "$this"
* category ^slicing.rules = #open
* category contains SocialHistory 1..1
* category[SocialHistory] = http://terminology.hl7.org/CodeSystem/observation-category#social-history
* code from http://hl7.eu/fhir/hdr/ValueSet/sdoh-obs-snomed-loinc-eu-hdr (preferred)
* subject 1..
* subject only Reference(Group or CzPatientCore)
* performer only Reference(CzRelatedPersonCore or CzPatientCore or CzPractitionerCore or CzPractitionerRoleCore or CzOrganizationCore or CareTeam)
* performer.reference 1..

Profile: CzTravelEms
Parent: Observation
Id: cz-observation-travel-ems
Title: "Stay abroad"
Description: "A country that the patient has been to."
* code = $loinc#94651-7
* insert OfThePatient
* value[x] only IpsCodeableConcept
* value[x] from http://hl7.org/fhir/ValueSet/iso3166-1-2 (required)

Profile: CzFlagEms
Parent: Flag
Id: cz-flag-ems
Title: "Alert"
Description: "Something that everybody who treats the patient must know at once."
* extension contains
    http://hl7.org/fhir/StructureDefinition/flag-detail named flagDetailExt 0..* and
    http://hl7.org/fhir/StructureDefinition/flag-priority named flagPriorityExt 0..1
* subject only Reference(CzPatientCore)
