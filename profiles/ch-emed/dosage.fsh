// A regimen is one base dosage, and one split dosage for each further amount in the day.

Invariant: ch-emed-event-timing
Description: "The time of day should be morning, noon, evening or night."
Severity: #warning
Expression: "$this in ('MORN' | 'NOON' | 'EVE' | 'NIGHT')"

Invariant: only-standard-event-timings
Description: "The time of day has to be morning, noon, evening or night."
Severity: #error
Expression: "$this in ('MORN' | 'NOON' | 'EVE' | 'NIGHT')"

Invariant: ch-dosage-1
Description: "The base dosage is number 1."
Severity: #error
Expression: "$this.empty() or $this = 1"

Invariant: ch-dosage-2
Description: "Split dosages are numbered from 2."
Severity: #error
Expression: "$this > 1"

Invariant: ch-dosage-3
Description: "A dosage needs a time and an amount, or else an instruction in words."
Severity: #error
Expression: "patientInstruction.exists() or (timing.exists() and doseAndRate.exists())"

Invariant: ch-dosage-4
Description: "A dosage that is split needs a time of day and an amount in each part."
Severity: #error
Expression: "sequence.exists() implies (timing.repeat.when.exists() and doseAndRate.dose.exists())"

Invariant: base-dosage-text
Description: "The whole dosage should also be written out."
Severity: #warning
Expression: "text.exists() and text.trim().length() > 0"

Profile: ChDosage
Parent: Dosage
Id: ch-core-dosage
Title: "Dosage"
Description: "A dosage with Swiss code lists."
* insert FromGuide(ch-core, ch-core-dosage)
* route from http://fhir.ch/ig/ch-term/ValueSet/edqm-routeofadministration (preferred)
* method from http://fhir.ch/ig/ch-term/ValueSet/edqm-administrationmethod (preferred)
* doseAndRate.dose[x] only ChRange or ChQuantity

RuleSet: DosageOfTheDay
* modifierExtension 0..0
* timing.modifierExtension 0..0
* timing.repeat.bounds[x] only Period
* timing.repeat.when MS
* timing.repeat.when obeys ch-emed-event-timing and only-standard-event-timings
* doseAndRate ..1
* doseAndRate.dose[x] MS
* doseAndRate.doseQuantity only EprAmount
* doseAndRate.doseRange only EprAmountRange
* doseAndRate.rate[x] only EprAmountPerTime
* insert Unsupported(extension)
* insert Unsupported(timing.event)
* insert Unsupported(timing.code)
* insert Unsupported(doseAndRate.type)

Profile: EprBaseDosage
Parent: ChDosage
Id: ch-emed-epr-dosage-medicationrequest
Title: "Dosage"
Description: "The first amount of a regimen, with everything that holds for all of it."
* obeys ch-dosage-4 and ch-dosage-3 and base-dosage-text
* timing.repeat.boundsPeriod MS
* insert DosageOfTheDay
* sequence obeys ch-dosage-1
* text MS
* additionalInstruction.text 1..
* patientInstruction MS
* asNeededBoolean 0..1
* asNeeded[x] only boolean
* route from http://fhir.ch/ig/ch-term/ValueSet/edqm-routeofadministration (required)
* route.coding 1.. MS
* route.coding.system 1..
* route.coding.code 1..
* route.text 1..
* maxDosePerPeriod only EprAmountPerTime
* maxDosePerAdministration only EprAmount
* insert Unsupported(additionalInstruction.extension)
* insert Unsupported(timing.id)
* insert Unsupported(timing.extension)
* insert Unsupported(timing.repeat.id)
* insert Unsupported(timing.repeat.extension)
* insert Unsupported(timing.repeat.count)
* insert Unsupported(timing.repeat.countMax)
* insert Unsupported(timing.repeat.duration)
* insert Unsupported(timing.repeat.durationMax)
* insert Unsupported(timing.repeat.durationUnit)
* insert Unsupported(timing.repeat.frequency)
* insert Unsupported(timing.repeat.frequencyMax)
* insert Unsupported(timing.repeat.period)
* insert Unsupported(timing.repeat.periodMax)
* insert Unsupported(timing.repeat.periodUnit)
* insert Unsupported(timing.repeat.dayOfWeek)
* insert Unsupported(timing.repeat.timeOfDay)
* insert Unsupported(timing.repeat.offset)
* insert Unsupported(site)
* insert Unsupported(route.extension)
* insert Unsupported(method)
* insert Unsupported(maxDosePerLifetime)

Profile: EprSplitDosage
Parent: ChDosage
Id: ch-emed-epr-dosage-split
Title: "Further amount"
Description: "Another amount at other times of the day."
* insert DosageOfTheDay
* sequence 1..
* sequence obeys ch-dosage-2
* text 0..0
* insert Unsupported(text)
* additionalInstruction 0..0
* patientInstruction 0..0
* timing 1..
* timing.repeat 1..
* timing.repeat.bounds[x] 0..0
* timing.repeat.when 1..
* asNeeded[x] 0..0
* site 0..0
* route 0..0
* method 0..0
* doseAndRate 1..
* doseAndRate.dose[x] 1..
* maxDosePerPeriod 0..0
* maxDosePerAdministration 0..0
* maxDosePerLifetime 0..0
