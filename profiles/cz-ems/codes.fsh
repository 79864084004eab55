CodeSystem: CzTerminationMethodCodes
Id: cz-termination-method-cs
Title: "Endings"
Description: "The ten ways in which a crew's care can end."
* #01 "negativní reverz - transport"
* #02 "negativní reverz - ošetření"
* #03 "ponechán na místě"
* #04 "předán jiné výjezdové skupině ZZS - identifikace"
* #05 "úmrtí před příjezdem"
* #06 "úmrtí během ošetření"
* #07 "předán CPALP"
* #08 "jiný způsob ukončení - upřesnění textem"
* #09 "ukončeno před dosažením pacienta"
* #10 "předán jiné složce IZS (PČR, MPO)"

ValueSet: CzTerminationMethods
Id: cz-termination-method-vs
Title: "Endings"
Description: "Every way in which a crew's care can end."
* include codes from system CzTerminationMethodCodes

// The id is misspelt in the guide, and documents must match it.
CodeSystem: CzCallClassificationCodes
Id: cz-call-lassification-cs
Title: "Call classifications without a SNOMED CT code"
Description: "Reasons for a call that the guide codes itself."
* #JI "Jiné"
* #GS "Gynekologické stavy"
* #MU "Mimořádná událost"

ValueSet: CzCallClassifications
Id: cz-call-classification-vs
Title: "Call classifications"
Description: "What the dispatcher takes to be the matter."
* $sct#13791008 "Asthenia"
* $sct#118940003 "Disorder of nervous system"
* $sct#3006004 "Disturbance of consciousness"
* $sct#267036007 "Dyspnea"
* $sct#56265001 "Heart disease"
* $sct#131148009 "Bleeding"
* $sct#74732009 "Mental disorder"
* $sct#22253000 "Pain"
* $sct#107724000 "Patient transfer"
* $sct#75478009 "Poisoning"
* $sct#713346006 "Thermal injury"
* $sct#417746004 "Traumatic injury"
* $sct#36198007 "Victim of vehicular AND/OR traffic accident"
* include codes from system CzCallClassificationCodes

ValueSet: CzConditionsEms
Id: condition-cz-ems
Title: "Diagnoses"
Description: "ICD-10, Orphanet, and SNOMED CT's findings, procedures, situations and events."
* include codes from system http://hl7.org/fhir/sid/icd-10
* include codes from system https://www.orpha.net
* include codes from system $sct where concept is-a #404684003
* include codes from system $sct where concept is-a #71388002
* include codes from system $sct where concept is-a #243796009
* include codes from system $sct where concept is-a #272379006

ValueSet: CzVitalSignTypes
Id: cz-observationVSType-ems-vs
Title: "Vital signs"
Description: "Pulse, breathing, both blood pressures, temperature and oxygen saturation."
* $sct#364075005 "Heart rate"
* $sct#86290005 "Respiratory rate"
* $sct#271649006 "Systolic blood pressure"
* $sct#271650006 "Diastolic blood pressure"
* $sct#386725007 "Body temperature"
* $sct#103228002 "Hemoglobin saturation with oxygen"

ValueSet: CzOtherFindingTypes
Id: cz-observationOFType-ems-vs
Title: "Other measurements"
Description: "Two scales of consciousness, end-tidal carbon dioxide and blood glucose."
* $sct#449159002 "Alert voice pain unresponsive scale"
* $sct#386554004 "Glasgow coma scale"
* $sct#250790007 "End tidal carbon dioxide tension"
* $sct#365812005 "Blood glucose level"

ValueSet: CzComaScoreTypes
Id: cz-observation-comaScore-type-ems-vs
Title: "Coma scores"
Description: "The score for adults and the one for small children."
* $sct#248241002 "Glasgow coma score"
* $sct#443881004 "Adelaide pediatric coma score"

ValueSet: CzComaSubscoreTypes
Id: cz-observation-comaScore-component-type-ems-vs
Title: "Parts of a coma score"
Description: "Eyes, speech and movement."
* $sct#281395000 "Glasgow Coma Score eye opening subscore"
* $sct#281397008 "Glasgow Coma Scale verbal response subscore"
* $sct#281396004 "Glasgow Coma Scale motor response subscore"

ValueSet: CzHeightUnits
Id: cz-observationUnitsHeight-ems-vs
Title: "Units of height"
Description: "Centimetres and metres."
* $ucum#cm
* $ucum#m

ValueSet: CzWeightUnits
Id: cz-observationUnitsWeight-ems-vs
Title: "Units of weight"
Description: "Kilograms and grams."
* $ucum#kg
* $ucum#g

// HL7's list, which came after FHIR R4.
ValueSet: ExposureClasses
Id: v3-ActClassExposure
Title: "Kinds of exposure"
Description: "Catching an infection from somebody, or passing it on."
* ^url = "http://terminology.hl7.org/ValueSet/v3-ActClassExposure"
* include codes from system http://terminology.hl7.org/CodeSystem/v3-ActClass where concept is-a #EXPOS
