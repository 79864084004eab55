Profile: CzRidIdentifier
Parent: Identifier
Id: cz-rid-identifier
Title: "Health-sector patient identifier (RID)"
Description: "The number under which the national patient register knows a person. A temporary one starts with D."
* use = #official (exactly)
* system 1..
* system = "https://ncez.mzcr.cz/fhir/sid/rid" (exactly)
* value 1..
* value ^maxLength = 10
* value obeys rid-rule
* assigner only Reference(CzOrganizationCore)

Invariant: rid-rule
Description: "An RID has ten digits and no leading zero, or D and nine digits."
Severity: #error
Expression: "$this.toString().matches('(D\\\\d{9}|[1-9]\\\\d{9})')"

Profile: CzBirthNumberIdentifier
Parent: Identifier
Id: cz-rodcis-identifier
Title: "Birth number (rodné číslo)"
Description: "The birth number, stored without its slash."
* use = #official (exactly)
* system 1..
* system = "https://ncez.mzcr.cz/fhir/sid/rcis" (exactly)
* value 1..
* value ^maxLength = 10
* value obeys rc
* assigner only Reference(CzOrganizationCore)

Invariant: rc
Description: "A birth number is a date written as YYMMDD and three or four more digits."
Severity: #error
Expression: "matches('[0-9]{2}(?:[0257][1-9]|[1368][0-2])(?:0[1-9]|[12][0-9]|3[01])[0-9]{3,4}')"

Profile: CzIdCardIdentifier
Parent: Identifier
Id: id-card-identifier
Title: "Identity card"
Description: "The number of an identity card. The system names the state that issued it."
* use = #official (exactly)
* type = $v2-0203#CZ (exactly)
* system 1..
* system from CzIdCardSystems (required)
* system obeys idcard-system-iso3
* value 1..
* assigner only Reference(CzOrganizationCore)

Invariant: idcard-system-iso3
Description: "An identity card names its issuing state by a three-letter code."
Severity: #error
Expression: "matches('^https://hl7.cz/fhir/sid/idcard-[A-Z]{3}$')"

Profile: CzPassportIdentifier
Parent: Identifier
Id: cz-passport-identifier
Title: "Passport"
Description: "The number of a passport. The system names the state that issued it."
* use 1..
* use = #official (exactly)
* type 1..
* type = $v2-0203#PPN (exactly)
* system 1..
* system from CzPassportSystems (required)
* system obeys passport-system-iso3
* value 1..
* value ^maxLength = 9
* value obeys passport-rule
* assigner only Reference(CzOrganizationCore)

Invariant: passport-system-iso3
Description: "A passport names its issuing state by a three-letter code."
Severity: #error
Expression: "matches('^http://hl7.org/fhir/sid/passport-[A-Z]{3}$')"

Invariant: passport-rule
Description: "A passport number has six to nine digits or capital letters."
Severity: #error
Expression: "matches('[0-9A-Z]{6,9}')"

// What a patient and a person close to them can both be identified by.
RuleSet: PersonIdentifiers(ridMinimum)
* insert SliceBySystem(identifier)
* identifier contains RC 0..1 and RID {ridMinimum}..1 and CPOJ 0..1 and OP 0..* and PAS 0..*
* identifier[RC] only CzBirthNumberIdentifier
* identifier[RID] only CzRidIdentifier
* insert RegisterIdentifier(CPOJ, cpoj)
* identifier[OP] only CzIdCardIdentifier
* identifier[PAS] only CzPassportIdentifier
* insert CzLabel(identifier[RC], Birth number, Rodné číslo)
* insert CzLabel(identifier[RID], Patient identifier RID, Resortní identifikátor RID)
* insert CzLabel(identifier[CPOJ], Insurance number, Číslo pojištěnce)
* insert CzLabel(identifier[OP], Identity card, Občanský průkaz)
* insert CzLabel(identifier[PAS], Passport, Cestovní pas)
