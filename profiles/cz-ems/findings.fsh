RuleSet: OfThePatient
* subject 1..
* subject only Reference(CzPatientCore)

RuleSet: AtOneMoment
* effective[x] 1..
* effective[x] only dateTime

Profile: CzVitalSignEms
Parent: Observation
Id: cz-observation-vitalSigns-ems
Title: "Vital sign"
Description: "One reading of pulse, breathing, blood pressure, temperature or oxygen saturation."
* category.coding from http://hl7.org/fhir/ValueSet/observation-category (required)
* category.coding.code = #vital-signs
* code from CzVitalSignTypes (required)
* insert OfThePatient
* insert AtOneMoment
* value[x] only Quantity or string
* valueQuantity.system = "http://unitsofmeasure.org"

Profile: CzOtherFindingEms
Parent: Observation
Id: cz-observation-OtherOF-ems
Title: "Other measurement"
Description: "One reading of consciousness, end-tidal carbon dioxide or blood glucose."
* code from CzOtherFindingTypes (required)
* insert OfThePatient
* insert AtOneMoment
* value[x] only Quantity or string
* valueQuantity.system = "http://unitsofmeasure.org"

Profile: CzOxygenEms
Parent: Observation
Id: cz-observation-oxygen-ems
Title: "Oxygen"
Description: "Whether the patient was getting oxygen, and at what flow."
* code = $sct#57485005 "Oxygen therapy"
* subject only Reference(CzPatientCore)
* insert AtOneMoment
* value[x] 1..
* valueBoolean 1..1
* component ..1
* component ^slicing.discriminator.type = #value
* component ^slicing.discriminator.path = "code"
* component ^slicing.rules = #open
* component contains OxygenFlowRate 0..1
* component[OxygenFlowRate].code = $sct#427081008 "Delivered oxygen flow rate"
* component[OxygenFlowRate].value[x] 1..
* component[OxygenFlowRate].valueQuantity 1..1
* component[OxygenFlowRate].valueQuantity.value 1..
* component[OxygenFlowRate].valueQuantity.unit = "L/min"
* component[OxygenFlowRate].valueQuantity.system = "http://unitsofmeasure.org"

RuleSet: ComaSubscore(name, code)
* component[{name}].code = {code} (exactly)
* component[{name}].value[x] 1..
* component[{name}].value[x] only integer

Profile: CzComaScoreEms
Parent: Observation
Id: cz-observation-gcs-ems
Title: "Coma score"
Description: "The Glasgow or Adelaide score, with its eye, verbal and motor parts."
* category 1..1
* category.coding 1..1
* category.coding from http://hl7.org/fhir/ValueSet/observation-category (extensible)
* category.coding.system = "http://terminology.hl7.org/CodeSystem/observation-category" (exactly)
* category.coding.code = #survey (exactly)
* code from CzComaScoreTypes (required)
* insert OfThePatient
* insert AtOneMoment
* value[x] 1..
* value[x] only integer
* component ..3
* component ^slicing.discriminator.type = #pattern
* component ^slicing.discriminator.path = "code"
* component ^slicing.rules = #closed
* component.code from CzComaSubscoreTypes (required)
* component contains eyeOpening 0..1 and verbalResponse 0..1 and motorResponse 0..1
* insert ComaSubscore(eyeOpening, $sct#281395000 "Glasgow Coma Score eye opening subscore")
* insert ComaSubscore(verbalResponse, $sct#281397008 "Glasgow Coma Scale verbal response subscore")
* insert ComaSubscore(motorResponse, $sct#281396004 "Glasgow Coma Scale motor response subscore")

Profile: CzHeightEms
Parent: Observation
Id: cz-observation-height-ems
Title: "Height"
Description: "The patient's height, in centimetres or metres."
* code = $loinc#8302-2
* insert OfThePatient
* value[x] only Quantity
* value[x].code from CzHeightUnits (required)

Profile: CzWeightEms
Parent: Observation
Id: cz-observation-weight-ems
Title: "Weight"
Description: "The patient's weight, in kilograms or grams."
* code = $loinc#29463-7
* insert OfThePatient
* value[x] only Quantity
* value[x].code from CzWeightUnits (required)

Profile: CzBmiEms
Parent: Observation
Id: cz-observation-BMI-ems
Title: "Body mass index"
Description: "The patient's body mass index, as a number or in words."
* code = $sct#60621009
* insert OfThePatient
* value[x] only Quantity or string
* valueQuantity 0..1
