Alias: $snomed = http://snomed.info/sct
Alias: $encounter-status = http://hl7.org/fhir/encounter-status
Alias: $act-code = http://terminology.hl7.org/CodeSystem/v3-ActCode
Alias: $act-priority = http://terminology.hl7.org/CodeSystem/v3-ActPriority

RuleSet: InCzech(code, display, cs)
* {code} "{display}"
* {code} ^designation[0].language = #cs
* {code} ^designation[0].value = "{cs}"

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
* insert InCzech($act-code#IMP, inpatient encounter, Hospitalizace)
* insert InCzech($act-code#ACUTE, inpatient acute, Akutní lůžková péče)
* insert InCzech($act-code#NONAC, inpatient non-acute, Následná lůžková péče)
* insert InCzech($act-code#OBSENC, observation encounter, Observace)
* insert InCzech($act-code#SS, short stay, Jednodenní péče)

ValueSet: AdmissionUrgencies
Id: admission-urgency-eu-hdr
Title: "Urgency of an admission"
* ^url = "http://hl7.eu/fhir/hdr/ValueSet/admission-urgency-eu-hdr"
* insert InCzech($act-priority#EL, elective, Plánované)
* insert InCzech($act-priority#EM, emergency, Neodkladné)
* insert InCzech($act-priority#R, routine, Běžné)
* insert InCzech($act-priority#UR, urgent, Naléhavé)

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
* insert InCzech($snomed#278307001, On admission, Již při přijetí)
* insert InCzech($snomed#277056009, Hospital acquired, Vznikla za hospitalizace)
* insert InCzech($snomed#261665006, Unknown, Není známo)

ValueSet: TreatmentClasses
Id: eHDSITreatmentClass
Title: "Whether a problem was treated during the stay"
* insert InCzech($snomed#69845001, Received therapy or drug for, Léčena)
* insert InCzech($snomed#25265005, Did not receive therapy or drug for, Neléčena)
