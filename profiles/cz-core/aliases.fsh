Alias: $sct = http://snomed.info/sct
Alias: $loinc = http://loinc.org
Alias: $ucum = http://unitsofmeasure.org
Alias: $v2-0203 = http://terminology.hl7.org/CodeSystem/v2-0203
Alias: $v3-ActCode = http://terminology.hl7.org/CodeSystem/v3-ActCode
Alias: $v3-RoleCode = http://terminology.hl7.org/CodeSystem/v3-RoleCode

RuleSet: SliceBySystem(element)
* {element} ^slicing.discriminator.type = #value
* {element} ^slicing.discriminator.path = "system"
* {element} ^slicing.rules = #open

// An identifier slice for one national register.
RuleSet: RegisterIdentifier(slice, register)
* identifier[{slice}].system 1..
* identifier[{slice}].system = "https://ncez.mzcr.cz/fhir/sid/{register}" (exactly)
* identifier[{slice}].value 1..
* identifier[{slice}].assigner only Reference(CzOrganizationCore)

RuleSet: CzLabel(element, en, cs)
* {element} ^short = "{en}"
* {element} ^short.extension[0].url = "http://hl7.org/fhir/StructureDefinition/translation"
* {element} ^short.extension[0].extension[0].url = "lang"
* {element} ^short.extension[0].extension[0].valueCode = #cs
* {element} ^short.extension[0].extension[1].url = "content"
* {element} ^short.extension[0].extension[1].valueString = "{cs}"
