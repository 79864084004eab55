Alias: $snomed = http://snomed.info/sct
Alias: $encounter-status = http://hl7.org/fhir/encounter-status
Alias: $act-code = http://terminology.hl7.org/CodeSystem/v3-ActCode
Alias: $act-priority = http://terminology.hl7.org/CodeSystem/v3-ActPriority

ValueSet: StayStatuses
Id: encounter-status-eu-hdr
Title: "States of a stay"
* ^url = "http://hl7.eu/fhir/hdr/ValueSet/encounter-status-eu-hdr"
* $encounter-status#triaged
* $encounter-status#in-progress
* $encounter-status#onleave
* $encounter-status#finished
* $encounter-status#unknown

ValueSet: StayClasses
Id: hdr-encounterClass-eu-hdr
Title: "Kinds of stay"
* ^url = "http://hl7.eu/fhir/hdr/ValueSet/hdr-encounterClass-eu-hdr"
* $act-code#IMP "inpatient encounter"
* $act-code#ACUTE "inpatient acute"
* $act-code#NONAC "inpatient non-acute"
* $act-code#OBSENC "observation encounter"
* $act-code#SS "short stay"

ValueSet: AdmissionUrgencies
Id: admission-urgency-eu-hdr
Title: "Urgency of an admission"
* ^url = "http://hl7.eu/fhir/hdr/ValueSet/admission-urgency-eu-hdr"
* $act-priority#EL "elective"
* $act-priority#EM "emergency"
* $act-priority#R "routine"
* $act-priority#UR "urgent"

ValueSet: DischargeConditions
Id: condition-eu-hdr
Title: "Diagnoses and reasons for a stay"
* ^url = "http://hl7.eu/fhir/hdr/ValueSet/condition-eu-hdr"
* include codes from system http://hl7.org/fhir/sid/icd-10
* include codes from system https://www.orpha.net
* include codes from system $snomed where concept is-a #404684003
* include codes from system $snomed where concept is-a #71388002
* include codes from system $snomed where concept is-a #243796009
* include codes from system $snomed where concept is-a #272379006

ValueSet: PresenceOnAdmission
Id: eHDSIConditionPOA
Title: "Whether a problem was there on admission"
* $snomed#278307001 "On admission"
* $snomed#277056009 "Hospital acquired"
* $snomed#261665006 "Unknown"

ValueSet: TreatmentClasses
Id: eHDSITreatmentClass
Title: "Whether a problem was treated during the stay"
* $snomed#69845001 "Received therapy or drug for"
* $snomed#25265005 "Did not receive therapy or drug for"
