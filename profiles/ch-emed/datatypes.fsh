// The registry-office details of names, addresses and contact points (eCH) are left out:
// a prescription does not ask for them.

Profile: ChName
Parent: HumanName
Id: ch-core-humanname
Title: "Name"
Description: "A person's name."
* insert FromGuide(ch-core, ch-core-humanname)

Profile: ChAddress
Parent: Address
Id: ch-core-address
Title: "Address"
Description: "A postal address."
* insert FromGuide(ch-core, ch-core-address)

RuleSet: ContactBy(id, system)
* insert FromGuide(ch-core, ch-core-contactpoint-ech-46-{id})
* system 1..
* system = #{system} (exactly)
* value 1..

Profile: ChEmail
Parent: ContactPoint
Id: ch-core-contactpoint-ech-46-email
Title: "E-mail"
Description: "An e-mail address."
* insert ContactBy(email, email)

Profile: ChPhone
Parent: ContactPoint
Id: ch-core-contactpoint-ech-46-phone
Title: "Phone"
Description: "A phone number."
* insert ContactBy(phone, phone)

Profile: ChWebsite
Parent: ContactPoint
Id: ch-core-contactpoint-ech-46-internet
Title: "Website"
Description: "A web address."
* insert ContactBy(internet, url)

Profile: ChQuantity
Parent: SimpleQuantity
Id: ch-core-quantity-with-emed-units
Title: "Quantity"
Description: "A number with a coded unit."
* insert FromGuide(ch-core, ch-core-quantity-with-emed-units)
* value 1..
* unit 1..
* system 1..
* code 1..
* code from http://fhir.ch/ig/ch-term/ValueSet/UnitCode (preferred)

Profile: ChRange
Parent: Range
Id: ch-core-range-with-emed-units
Title: "Range"
Description: "Two quantities with coded units."
* insert FromGuide(ch-core, ch-core-range-with-emed-units)
* low only ChQuantity
* high only ChQuantity

Profile: ChRatio
Parent: Ratio
Id: ch-emed-ratio-with-emed-units
Title: "Ratio"
Description: "So much per so much, both with coded units."
* insert FromGuide(ch-core, ch-emed-ratio-with-emed-units)
* numerator 1..
* numerator only ChQuantity
* denominator 1..
* denominator only ChQuantity

RuleSet: PlainValue
* insert Unsupported(id)
* insert Unsupported(extension)

Invariant: amount-quantity-int-or-simple-decimal
Description: "An amount should be whole, or go in quarters."
Severity: #warning
Expression: "$this.toString().matches('^[^.]*([.](25|5|75))?$')"

Profile: EprAmount
Parent: ChQuantity
Id: ch-emed-epr-amount-quantity
Title: "Amount"
Description: "How much of a medicine."
* insert PlainValue
* value obeys amount-quantity-int-or-simple-decimal
* code from http://fhir.ch/ig/ch-emed-epr/ValueSet/ch-emed-epr-amount-quantity-unit-code (required)

Profile: EprAmountRange
Parent: ChRange
Id: ch-emed-epr-amount-range
Title: "Amount from and to"
Description: "The least and the most of a medicine."
* insert PlainValue
* low 1..
* low only EprAmount
* high 1..
* high only EprAmount

Invariant: time-quantity-strict-positive
Description: "A length of time is more than zero."
Severity: #error
Expression: "$this > 0"

Invariant: time-quantity-only-integer
Description: "A length of time is a whole number."
Severity: #error
Expression: "$this.toString().convertsToInteger()"

Profile: EprTime
Parent: ChQuantity
Id: ch-emed-epr-time-quantity
Title: "Length of time"
Description: "A whole number of hours, days or other units."
* insert PlainValue
* value obeys time-quantity-strict-positive and time-quantity-only-integer
* system = $ucum
* code from http://fhir.ch/ig/ch-emed-epr/ValueSet/ch-emed-epr-time-quantity-unit-code (required)

Profile: EprAmountPerTime
Parent: ChRatio
Id: ch-emed-epr-ratio-amount-per-time
Title: "Amount per time"
Description: "How much of a medicine in how long."
* insert PlainValue
* numerator only EprAmount
* denominator only EprTime
