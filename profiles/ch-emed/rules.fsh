Alias: $sct = http://snomed.info/sct
Alias: $loinc = http://loinc.org
Alias: $ucum = http://unitsofmeasure.org
Alias: $v2-0203 = http://terminology.hl7.org/CodeSystem/v2-0203

// Profiles that CH EMED EPR takes from the guides beneath it keep those guides' canonicals.
RuleSet: FromGuide(guide, id)
* ^url = "http://fhir.ch/ig/{guide}/StructureDefinition/{id}"

// The guide's way of saying that its service neither stores nor shows an element.
RuleSet: Unsupported(element)
* {element} ^short = "✕ Not supported"

RuleSet: PlainResource
* implicitRules 0..0
* insert Unsupported(meta.extension)
* insert Unsupported(meta.versionId)
* insert Unsupported(meta.lastUpdated)
* insert Unsupported(meta.source)
* insert Unsupported(meta.security)
* insert Unsupported(meta.tag)

RuleSet: PlainIdentifier(element)
* insert Unsupported({element}.extension)
* insert Unsupported({element}.type)
* insert Unsupported({element}.period)
* insert Unsupported({element}.assigner)

RuleSet: PlainCoding(element)
* insert Unsupported({element}.extension)
* insert Unsupported({element}.version)
* insert Unsupported({element}.userSelected)

RuleSet: SlicedOn(element, type, path, rules)
* {element} ^slicing.discriminator.type = #{type}
* {element} ^slicing.discriminator.path = "{path}"
* {element} ^slicing.rules = #{rules}

RuleSet: SwissTelecom
* insert SlicedOn(telecom, value, system, open)
* telecom.system 1..
* telecom.value 1..
* telecom contains email 0..* and phone 0..* and internet 0..*
* telecom[email] only ChEmail
* telecom[phone] only ChPhone
* telecom[internet] only ChWebsite
