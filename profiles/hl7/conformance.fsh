// Extensions that profiles put on themselves. HL7 published them after R4, so R4 lacks them.

Extension: Hl7Obligation
Id: obligation
Title: "Obligation"
Description: "What a kind of system has to do with an element."
Context: ElementDefinition, StructureDefinition, ElementDefinition.type
* extension contains
    name 0..1 and code 1..* and elementId 0..* and actor 0..* and
    documentation 0..1 and filter 0..1 and applicable-number 0..1
* extension[name].value[x] only string
* extension[code].value[x] only code
* extension[elementId].value[x] only string
* extension[actor].value[x] only canonical
* extension[documentation].value[x] only markdown
* extension[filter].value[x] only string
* extension[applicable-number].value[x] only positiveInt

Extension: Hl7ImposeProfile
Id: structuredefinition-imposeProfile
Title: "Imposed profile"
Description: "Another profile that every instance has to pass as well."
Context: StructureDefinition
* value[x] 1..
* value[x] only canonical

Extension: Hl7InheritObligations
Id: inherit-obligations
Title: "Inherited obligations"
Description: "A profile whose obligations this one takes on."
Context: StructureDefinition
* value[x] 1..
* value[x] only canonical

Extension: Hl7ObligationProfileFlag
Id: obligation-profile-flag
Title: "Obligation profile"
Description: "The profile adds nothing but obligations to its parent."
Context: StructureDefinition
* value[x] 1..
* value[x] only boolean
