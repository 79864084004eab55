Alias: $physical-type = http://terminology.hl7.org/CodeSystem/location-physical-type

Profile: CzEncounterEms
Parent: Encounter
Id: cz-encounter-ems
Title: "Dispatch"
Description: "The whole case, from the emergency call to the moment when the crew is free again."
* identifier 1.. MS
* identifier ^slicing.discriminator.type = #value
* identifier ^slicing.discriminator.path = "use"
* identifier ^slicing.rules = #open
* identifier contains dispatchNumber 1..1 MS and otherId 0..* MS
* identifier[dispatchNumber].use 1..
* identifier[dispatchNumber].use = #official
* identifier[dispatchNumber].value 1..
* identifier[otherId].use 1..
* identifier[otherId].use = #secondary
* identifier[otherId].value 1..
* class = $v3-ActCode#EMER "emergency"
* type ..1
* type from CzCallClassifications (required)
* hospitalization.extension contains CzTerminationMethod named terminationMethod 1..1
* location ^slicing.discriminator.type = #value
* location ^slicing.discriminator.path = "physicalType"
* location ^slicing.rules = #open
* location contains scene 0..1 and destination 0..1
* location[scene].location only Reference(CzLocationEms)
* location[scene].physicalType 1..
* location[scene].physicalType = $physical-type#si "Site"
* location[destination].location only Reference(CzLocationEms)
* location[destination].physicalType 1..
* location[destination].physicalType = $physical-type#bu "Building"

RuleSet: EndingPart(name, type)
* extension[{name}].value[x] 1..
* extension[{name}].value{type} 1..1

Extension: CzTerminationMethod
Id: cz-ext-terminationMethod
Title: "Ending"
Description: "How the crew's care ended, and who handed the patient to whom."
Context: Encounter.hospitalization
* extension contains code 1..1 and dateTime 0..1 and handingOverStaff 0..1 and receivingStaffId 0..1 and receivingStaffText 0..1
* insert EndingPart(code, Coding)
* insert EndingPart(dateTime, DateTime)
* insert EndingPart(handingOverStaff, Identifier)
* insert EndingPart(receivingStaffId, Identifier)
* insert EndingPart(receivingStaffText, String)
* extension[code].valueCoding from CzTerminationMethods (required)

Profile: CzMissionEncounterEms
Parent: Encounter
Id: cz-encounter-mission-ems
Title: "Mission"
Description: "The crew's own times. The period runs from setting out to the handover; the location's period is the time on scene."
* class = $v3-ActCode#FLD "field"
* period.start 1.. MS
* period.end 1.. MS
* location.period 1..
* location.period.start 1.. MS
* location.period.end 1.. MS

Profile: CzCallEms
Parent: Communication
Id: cz-communication-ems
Title: "Emergency call"
Description: "When the call reached the dispatch centre, who took it and who made it."
* basedOn MS
* basedOn only Reference(Task)
* status MS
* status = #completed
* received MS
* recipient 1.. MS
* recipient only Reference(CzPractitionerCore or CzPractitionerRoleCore or CzRelatedPersonCore)
* recipient.identifier 1.. MS
* sender only Reference(CzRelatedPersonCore)

Profile: CzDispatchOrderEms
Parent: ServiceRequest
Id: cz-servicerequest-ems
Title: "Dispatch order"
Description: "The order that sends a crew out. It is authored at the time of the alert."
* authoredOn 1.. MS

Profile: CzArrivalTimeEms
Parent: Observation
Id: cz-observation-arrival-at-destination-time-ems
Title: "Arrival at the destination"
Description: "When the ambulance reached the place of handover."
* code MS
* code = $loinc#69476-0
* value[x] 1.. MS
* value[x] only dateTime

Profile: CzCrewEms
Parent: CareTeam
Id: cz-careteam-ems
Title: "Crew"
Description: "The people in the ambulance, each with a role and an identifier."
* status 1.. MS
* encounter MS
* participant 1.. MS
* participant.role 1..1 MS
* participant.role from https://ncez.mzcr.cz/fhir/ValueSet/nrzp-povolani-vs (extensible)
* participant.member 1.. MS
* participant.member only Reference(CzPractitionerCore or CzPractitionerRoleCore)
* participant.member.identifier 1.. MS

Profile: CzLocationEms
Parent: Location
Id: cz-location-ems
Title: "Place"
Description: "The station, the scene or the destination, by address or coordinates."
* address only CzAddress

RuleSet: VehicleIdentifier(slice, register)
* identifier[{slice}].system 1..
* identifier[{slice}].system = "https://ncez.mzcr.cz/fhir/sid/{register}" (exactly)
* identifier[{slice}].value 1..

Profile: CzVehicleEms
Parent: Location
Id: cz-vehicle-location-ems
Title: "Vehicle"
Description: "The ambulance or helicopter, known by at least one of its marks."
* identifier 1.. MS
* insert SliceBySystem(identifier)
* identifier contains licensePlate 0..1 MS and VIN 0..1 MS and callSign 0..1 MS and helicopterId 0..1 MS
* insert VehicleIdentifier(licensePlate, licensePlate)
* insert VehicleIdentifier(VIN, vin)
* insert VehicleIdentifier(callSign, call-sign)
* insert VehicleIdentifier(helicopterId, helicopterId)
* mode 1.. MS
* mode = #instance
* physicalType 1.. MS
* physicalType = $physical-type#ve "Vehicle"
