// The guide lists every state. This edition lists those whose citizens Czech services meet most;
// a document from any other state is entered as a further identifier.

RuleSet: IssuingStates(prefix)
* urn:ietf:rfc:3986#{prefix}-CZE "Česko"
* urn:ietf:rfc:3986#{prefix}-SVK "Slovensko"
* urn:ietf:rfc:3986#{prefix}-UKR "Ukrajina"
* urn:ietf:rfc:3986#{prefix}-DEU "Německo"
* urn:ietf:rfc:3986#{prefix}-POL "Polsko"
* urn:ietf:rfc:3986#{prefix}-AUT "Rakousko"
* urn:ietf:rfc:3986#{prefix}-BGR "Bulharsko"
* urn:ietf:rfc:3986#{prefix}-CHN "Čína"
* urn:ietf:rfc:3986#{prefix}-FRA "Francie"
* urn:ietf:rfc:3986#{prefix}-ITA "Itálie"
* urn:ietf:rfc:3986#{prefix}-HUN "Maďarsko"
* urn:ietf:rfc:3986#{prefix}-MDA "Moldavsko"
* urn:ietf:rfc:3986#{prefix}-MNG "Mongolsko"
* urn:ietf:rfc:3986#{prefix}-NLD "Nizozemsko"
* urn:ietf:rfc:3986#{prefix}-ROU "Rumunsko"
* urn:ietf:rfc:3986#{prefix}-RUS "Rusko"
* urn:ietf:rfc:3986#{prefix}-USA "Spojené státy"
* urn:ietf:rfc:3986#{prefix}-ESP "Španělsko"
* urn:ietf:rfc:3986#{prefix}-GBR "Spojené království"
* urn:ietf:rfc:3986#{prefix}-VNM "Vietnam"

ValueSet: CzPassportSystems
Id: passport-uri
Title: "States that issue passports"
Description: "One identifier system for each state's passports."
* ^url = "https://hl7.cz/terminology/ValueSet/passport-uri"
* ^language = #cs
* insert IssuingStates(http://hl7.org/fhir/sid/passport)

ValueSet: CzIdCardSystems
Id: idcard-uri
Title: "States that issue identity cards"
Description: "One identifier system for each state's identity cards."
* ^url = "https://hl7.cz/terminology/ValueSet/idcard-uri"
* ^language = #cs
* insert IssuingStates(https://hl7.cz/fhir/sid/idcard)
