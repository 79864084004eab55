// Extensions from IHE, HL7 Europe and FHIR R5 that the medicine profiles use, under their own canonicals.

RuleSet: IheMedicineExtension(name)
* ^url = "https://profiles.ihe.net/PHARM/MPD/StructureDefinition/ihe-ext-medication-{name}"

Extension: MedicineProductName
Id: ihe-ext-medication-productname
Title: "Brand name"
Description: "The name under which the product is sold."
Context: Medication
* insert IheMedicineExtension(productname)
* value[x] 1..
* value[x] only string

Extension: MedicineClassification
Id: ihe-ext-medication-classification
Title: "Drug group"
Description: "The product's group in a classification such as ATC."
Context: Medication
* insert IheMedicineExtension(classification)
* value[x] only CodeableConcept

Extension: MedicineSizeOfItem
Id: ihe-ext-medication-sizeofitem
Title: "Size of one item"
Description: "How much one vial, tube or other item holds."
Context: Medication
* insert IheMedicineExtension(sizeofitem)
* value[x] 1..
* value[x] only Quantity

Extension: MedicineCharacteristic
Id: ihe-ext-medication-characteristic
Title: "Other property"
Description: "A named property of the product, such as its colour."
Context: Medication
* insert IheMedicineExtension(characteristic)
* extension contains type 1..1 and value 0..1
* extension[type].value[x] only CodeableConcept
* extension[value].value[x] only boolean or dateTime or decimal or integer or string or CodeableConcept or Quantity or Ratio

Extension: MedicineUnitOfPresentation
Id: ihe-ext-medication-unitofpresentation
Title: "Counted in"
Description: "What the product is counted in: tablets, vials, puffs."
Context: Medication
* insert IheMedicineExtension(unitofpresentation)
* value[x] 1..
* value[x] only CodeableConcept

Extension: MedicineDevice
Id: ihe-ext-medication-device
Title: "Enclosed device"
Description: "A syringe, spoon or other aid that comes in the package, and how many."
Context: Medication
* insert IheMedicineExtension(device)
* extension contains device 1..1 and quantity 1..1
* extension[device].value[x] only CodeableConcept
* extension[quantity].value[x] only Quantity

Extension: MedicineStrengthSubstance
Id: ihe-ext-medication-strengthsubstance
Title: "Strength stated as"
Description: "The substance that a strength is counted in, such as the base of a salt."
Context: Medication.ingredient.strength
* insert IheMedicineExtension(strengthsubstance)
* value[x] 1..
* value[x] only CodeableConcept

Extension: MedicinePackageType
Id: medication-package-type
Title: "Container"
Description: "What the product is packed in."
Context: Medication
* ^url = "http://hl7.eu/fhir/StructureDefinition/medication-package-type"
* value[x] only CodeableConcept

Extension: MedicineAdherence
Id: extension-MedicationStatement.adherence
Title: "Adherence"
Description: "Whether the patient takes the medicine as advised, and why not."
Context: MedicationStatement
* ^url = "http://hl7.org/fhir/5.0/StructureDefinition/extension-MedicationStatement.adherence"
* . 0..1
* extension contains code 1..1 and reason 0..1
* extension[code].value[x] 1..
* extension[code].value[x] only CodeableConcept
* extension[reason].value[x] only CodeableConcept
