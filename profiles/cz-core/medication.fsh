Profile: CzMedicationCore
Parent: Medication
Id: medication-cz-core
Title: "Medicine"
Description: "A product from SÚKL's list, with its form and substances. Includes the European medicine profile."
* extension contains
    MedicineProductName named productName 0..1 and
    MedicineClassification named classification 0..* and
    MedicineSizeOfItem named sizeOfItem 0..1 and
    MedicineCharacteristic named characteristic 0..* and
    MedicineUnitOfPresentation named unitOfPresentation 0..1 and
    MedicinePackageType named packageType 0..1 and
    MedicineDevice named device 0..*
* extension[classification].value[x] from https://sukl.cz/terminology/ValueSet/dlp-atc (preferred)
* identifier 1..
* code from https://sukl.cz/terminology/ValueSet/dlp-lecivepripravky (required)
* manufacturer only Reference(CzOrganizationCore)
* form from https://sukl.cz/terminology/ValueSet/dlp-formy (preferred)
* ingredient.itemReference only Reference(CzMedicationCore)
* ingredient.itemCodeableConcept from https://sukl.cz/terminology/ValueSet/dlp-lecivelatky (preferred)
* ingredient.strength.extension contains MedicineStrengthSubstance named basisOfStrengthSubstance 0..1
* insert CzLabel(extension[productName], Brand name, Obchodní název)
* insert CzLabel(extension[classification], ATC group, Skupina ATC)
* insert CzLabel(extension[sizeOfItem], Size of one item, Velikost jednoho kusu)
* insert CzLabel(extension[characteristic], Other property, Další vlastnost)
* insert CzLabel(extension[unitOfPresentation], Counted in, Jednotka balení)
* insert CzLabel(extension[packageType], Container, Obal)
* insert CzLabel(extension[device], Enclosed device, Přiložená pomůcka)
* insert CzLabel(ingredient.strength.extension[basisOfStrengthSubstance], Strength stated as, Síla vztažena k látce)

Profile: CzMedicationStatementCore
Parent: MedicationStatement
Id: medicationStatement-cz-core
Title: "Medicine taken"
Description: "That the patient takes, took or is to take a medicine. Includes the European profile."
* extension contains MedicineAdherence named adherence 0..1
* identifier 1..
* medicationCodeableConcept from https://sukl.cz/terminology/ValueSet/dlp-lecivepripravky (required)
* medication[x] only CodeableConcept or Reference(CzMedicationCore)
* subject only Reference(CzPatientCore or Group)
* effectivePeriod 0..1
* informationSource only Reference(CzPatientCore or CzPractitionerCore or CzPractitionerRoleCore or CzRelatedPersonCore or CzOrganizationCore)
* insert CzLabel(extension[adherence], Whether it is taken as advised, Dodržování léčby)

// SÚKL publishes these lists itself; an organisation loads them in settings.
RuleSet: SuklCodes(id)
* ^url = "https://sukl.cz/terminology/CodeSystem/{id}"
* ^content = #not-present

RuleSet: SuklList(id)
* ^url = "https://sukl.cz/terminology/ValueSet/{id}"
* include codes from system https://sukl.cz/terminology/CodeSystem/{id}

CodeSystem: SuklMedicineCodes
Id: dlp-lecivepripravky
Title: "Medicinal products"
* insert SuklCodes(dlp-lecivepripravky)

ValueSet: SuklMedicines
Id: dlp-lecivepripravky
Title: "Medicinal products"
* insert SuklList(dlp-lecivepripravky)

CodeSystem: SuklSubstanceCodes
Id: dlp-lecivelatky
Title: "Active substances"
* insert SuklCodes(dlp-lecivelatky)

ValueSet: SuklSubstances
Id: dlp-lecivelatky
Title: "Active substances"
* insert SuklList(dlp-lecivelatky)

CodeSystem: SuklDoseFormCodes
Id: dlp-formy
Title: "Dose forms"
* insert SuklCodes(dlp-formy)

ValueSet: SuklDoseForms
Id: dlp-formy
Title: "Dose forms"
* insert SuklList(dlp-formy)

CodeSystem: SuklAtcGroupCodes
Id: dlp-atc
Title: "ATC groups"
* insert SuklCodes(dlp-atc)

ValueSet: SuklAtcGroups
Id: dlp-atc
Title: "ATC groups"
* insert SuklList(dlp-atc)
