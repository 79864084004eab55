// The obligation extension is younger than FHIR R4, so its parts are spelled out by URL.
RuleSet: Obligation(element, code, actor)
* {element} ^extension[+].url = "http://hl7.org/fhir/StructureDefinition/obligation"
* {element} ^extension[=].extension[0].url = "code"
* {element} ^extension[=].extension[0].valueCode = #{code}
* {element} ^extension[=].extension[1].url = "actor"
* {element} ^extension[=].extension[1].valueCanonical = "https://hl7.cz/fhir/core/ActorDefinition/actor-{actor}"

RuleSet: Creator(element, code, level)
* insert Obligation({element}, {code}, creator-{level})

RuleSet: Consumer(element, code, level)
* insert Obligation({element}, {code}, consumer-{level})
