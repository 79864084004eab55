Alias: $obligation = http://hl7.org/fhir/StructureDefinition/obligation

RuleSet: Duty(element, actor, code)
* {element} ^extension[+].url = $obligation
* {element} ^extension[=].extension[0].url = "code"
* {element} ^extension[=].extension[0].valueCode = #{code}
* {element} ^extension[=].extension[1].url = "actor"
* {element} ^extension[=].extension[1].valueCanonical = "https://hl7.cz/fhir/core/ActorDefinition/actor-{actor}"

// At one level: what a creator does with an element, and how firmly a consumer must display it.
RuleSet: AtLevel(element, level, creator, display)
* insert Duty({element}, creator-{level}, {creator})
* insert Duty({element}, consumer-{level}, {display}:display)

RuleSet: AtL3(element, creator, display)
* insert AtLevel({element}, L3, {creator}, {display})

RuleSet: FromL2(element, creator, display)
* insert AtLevel({element}, L2, {creator}, {display})
* insert AtLevel({element}, L3, {creator}, {display})

RuleSet: FromL1(element, creator, display)
* insert AtLevel({element}, L1, {creator}, {display})
* insert FromL2({element}, {creator}, {display})

RuleSet: EveryLevel(element, role, code)
* insert Duty({element}, {role}-L1, {code})
* insert Duty({element}, {role}-L2, {code})
* insert Duty({element}, {role}-L3, {code})

// Recommended at L2 and demanded at L3.
RuleSet: Rising(element, duty)
* insert AtLevel({element}, L2, SHOULD:{duty}, SHOULD)
* insert AtLevel({element}, L3, SHALL:{duty}, SHALL)
