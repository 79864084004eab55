Invariant: uuid-format
Description: "It must be urn:uuid: followed by a UUID."
Severity: #error
Expression: "matches('^urn:uuid:[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$')"

Profile: ChUuidIdentifier
Parent: Identifier
Id: ch-emed-uuid-identifier
Title: "UUID"
Description: "Names a medication document or one of its entries."
* insert FromGuide(ch-emed, ch-emed-uuid-identifier)
* system 1..
* system = "urn:ietf:rfc:3986" (exactly)
* value 1..
* value obeys uuid-format

RuleSet: SwissRegister(id, oid)
* insert FromGuide(ch-core, {id})
* system 1..
* system = "urn:oid:{oid}" (exactly)
* value 1..

// CH Core warns of a malformed number. The patient record refuses it, so each rule exists twice.
RuleSet: GlnLength(severity)
* severity = #{severity}
* expression = "matches('^[0-9]{13}$')"

RuleSet: GlnCheckDigit(severity)
* severity = #{severity}
* expression = "(10 - (substring(0,1).toInteger() + substring(2,1).toInteger() + substring(4,1).toInteger() + substring(6,1).toInteger() + substring(8,1).toInteger() + substring(10,1).toInteger() + 3 * (substring(1,1).toInteger() + substring(3,1).toInteger() + substring(5,1).toInteger() + substring(7,1).toInteger() + substring(9,1).toInteger() + substring(11,1).toInteger())) mod 10) mod 10 = substring(12,1).toInteger()"

RuleSet: GlnCountry(severity)
* severity = #{severity}
* expression = "startsWith('76')"

RuleSet: CardLength(severity)
* severity = #{severity}
* expression = "matches('^807560[0-9]{14}$')"

Invariant: gln-length
Description: "A GLN has 13 digits."
* insert GlnLength(warning)

Invariant: gln-length-error
Description: "A GLN has 13 digits."
* insert GlnLength(error)

Invariant: gln-modulus-10
Description: "The last digit of the GLN does not fit the others."
* insert GlnCheckDigit(warning)

Invariant: gln-modulus-10-error
Description: "The last digit of the GLN does not fit the others."
* insert GlnCheckDigit(error)

Invariant: gln-startswith76
Description: "A Swiss GLN starts with 76."
* insert GlnCountry(warning)

Invariant: gln-startswith76-error
Description: "A Swiss GLN starts with 76."
* insert GlnCountry(error)

Invariant: veka-length
Description: "An insurance card number has 20 digits and starts with 807560."
* insert CardLength(warning)

Invariant: veka-length-error
Description: "An insurance card number has 20 digits and starts with 807560."
* insert CardLength(error)

Invariant: zsr-length
Description: "A ZSR number is a capital letter and six digits."
Severity: #warning
Expression: "matches('^[A-Z][0-9]{6}$')"

Invariant: zsr-check-digit
Description: "The letter of the ZSR number does not fit its digits."
Severity: #warning
Expression: "' ABCDEFGHIJKLMNOPQRSTUVWXY'.substring((6 * substring(1,1).toInteger() + 5 * substring(2,1).toInteger() + 4 * substring(3,1).toInteger() + 3 * substring(4,1).toInteger() + 2 * substring(5,1).toInteger() + substring(6,1).toInteger()) mod 26, 1) = substring(0,1)"

Profile: ChGln
Parent: Identifier
Id: ch-core-gln-identifier
Title: "GLN"
Description: "The GS1 number of a health professional or an institution."
* insert SwissRegister(ch-core-gln-identifier, 2.51.1.3)
* value obeys gln-length and gln-modulus-10 and gln-startswith76

Profile: ChZsr
Parent: Identifier
Id: ch-core-zsr-identifier
Title: "ZSR number"
Description: "The number under which a provider bills the insurers."
* insert SwissRegister(ch-core-zsr-identifier, 2.16.756.5.30.1.123.100.2.1.1)
* value obeys zsr-length and zsr-check-digit

Profile: ChInsuranceCard
Parent: Identifier
Id: ch-core-veka-identifier
Title: "Insurance card number"
Description: "The number on the health insurance card."
* insert SwissRegister(ch-core-veka-identifier, 2.16.756.5.30.1.123.100.1.1.1)
* value obeys veka-length

RuleSet: GlnSlice
* identifier[GLN] only ChGln
* identifier[GLN] ^patternIdentifier.system = "urn:oid:2.51.1.3"

RuleSet: ZsrSlice
* identifier[ZSR] only ChZsr
* identifier[ZSR] ^patternIdentifier.system = "urn:oid:2.16.756.5.30.1.123.100.2.1.1"

RuleSet: StrictGln
* identifier[GLN].value obeys gln-length-error and gln-modulus-10-error and gln-startswith76-error
