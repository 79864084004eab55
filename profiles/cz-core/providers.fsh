Profile: CzPractitionerCore
Parent: Practitioner
Id: cz-practitioner-core
Title: "Health worker"
Description: "A named health worker. Includes the Czech base profile and the European practitioner profiles."
* obeys name-or-identifier
* insert SliceBySystem(identifier)
* identifier contains KRZP 0..* and CLK 0..* and CLeK 0..*
* insert RegisterIdentifier(KRZP, krzp)
* insert RegisterIdentifier(CLK, clk)
* insert RegisterIdentifier(CLeK, clek)
* name 1..
* address only CzAddress
* qualification.issuer only Reference(CzOrganizationCore)
* insert CzLabel(identifier[KRZP], Health worker number KRZP, Číslo pracovníka v KRZP)
* insert CzLabel(identifier[CLK], Medical Chamber number, Evidenční číslo ČLK)
* insert CzLabel(identifier[CLeK], Chamber of Pharmacists number, Evidenční číslo ČLnK)

Invariant: name-or-identifier
Description: "A name or an identifier is needed."
Severity: #error
Expression: "identifier.exists() or name.exists()"

Profile: CzPractitionerRoleCore
Parent: PractitionerRole
Id: cz-practitionerrole-core
Title: "Health worker at a provider"
Description: "A health worker, the provider they work for, and their profession."
* practitioner 1..
* practitioner only Reference(CzPractitionerCore)
* organization 1..
* organization only Reference(CzOrganizationCore)
* code ^slicing.discriminator.type = #value
* code ^slicing.discriminator.path = "coding.system"
* code ^slicing.rules = #open
* code contains NRZP_POVOLANI 0..*
* code[NRZP_POVOLANI] from CzProfessions (required)
* code[NRZP_POVOLANI].coding.system 1..
* code[NRZP_POVOLANI].coding.system = "https://ncez.mzcr.cz/terminology/CodeSystem/nrzp-povolani" (exactly)
* code[NRZP_POVOLANI].coding.code 1..
* location only Reference(CzLocationCore)
* insert CzLabel(code[NRZP_POVOLANI], Profession, Povolání)

Profile: CzOrganizationCore
Parent: Organization
Id: cz-organization-core
Title: "Organisation"
Description: "A named provider, department or insurer. Includes the Czech base profile and the European organisation profiles."
* obeys name-or-identifier
* extension contains CzOrganizationLogo named logo 0..1
* insert SliceBySystem(identifier)
* identifier contains KRPZS 0..1 and ICO 0..1 and ICZ 0..1 and ICP 0..1 and KP 0..1
* insert RegisterIdentifier(KRPZS, krpzs)
* insert RegisterIdentifier(ICO, ico)
* insert RegisterIdentifier(ICZ, icz)
* insert RegisterIdentifier(ICP, icp)
* insert RegisterIdentifier(KP, kp)
* identifier[KP].value from CzInsurers (required)
* type ^slicing.discriminator.type = #value
* type ^slicing.discriminator.path = "coding.system"
* type ^slicing.rules = #open
* type contains DRZAR 0..*
* type[DRZAR] from CzFacilityTypes (required)
* type[DRZAR].coding.system 1..
* type[DRZAR].coding.system = "https://ncez.mzcr.cz/terminology/CodeSystem/drzar" (exactly)
* type[DRZAR].coding.code 1..
* name 1..
* address only CzAddress
* partOf only Reference(CzOrganizationCore)
* insert CzLabel(extension[logo], Logo, Logo)
* insert CzLabel(identifier[KRPZS], Provider number KRPZS, Číslo poskytovatele v KRPZS)
* insert CzLabel(identifier[ICO], Company number IČO, IČO)
* insert CzLabel(identifier[ICZ], Facility number IČZ, IČZ)
* insert CzLabel(identifier[ICP], Workplace number IČP, IČP)
* insert CzLabel(identifier[KP], Insurer code, Kód pojišťovny)
* insert CzLabel(type[DRZAR], Type of facility, Druh zařízení)

Extension: CzOrganizationLogo
Id: cz-organization-logo
Title: "Logo"
Description: "Points at the picture that an organisation puts on its documents."
Context: Organization
* value[x] 1..
* value[x] only Reference(CzLogo)

Profile: CzLocationCore
Parent: Location
Id: cz-location-core
Title: "Place"
Description: "A place of care, with a Czech address."
* address only CzAddress
* managingOrganization only Reference(CzOrganizationCore)
* partOf only Reference(CzLocationCore)

Profile: CzCoverage
Parent: Coverage
Id: cz-coverage
Title: "Health insurance"
Description: "Who pays for the care: a health insurer or the patient."
* extension contains CzRefundIndicator named kodNahrady 0..1
* extension[kodNahrady].value[x] from CzRefundReasons (required)
* type.coding from CzCoverageTypes (required)
* policyHolder only Reference(CzPatientCore or CzRelatedPersonCore or CzOrganizationCore)
* subscriber only Reference(CzPatientCore or CzRelatedPersonCore)
* beneficiary only Reference(CzPatientCore)
* payor only Reference(CzPatientCore or CzOrganizationCore or CzRelatedPersonCore)
* insert CzLabel(extension[kodNahrady], Grounds for recovering the cost, Kód náhrady)

Extension: CzRefundIndicator
Id: cz-refund-indicator-code
Title: "Grounds for recovering the cost"
Description: "Why the insurer may claim the cost of care from somebody else."
Context: Coverage
* value[x] only CodeableConcept
