Profile: CzAddress
Parent: Address
Id: cz-address
Title: "Address"
Description: "A postal or physical address, with the parts that the European base profile splits out."
* obeys text-or-ctry and POB-and-PCS and street-and-city and POB-only-postal and POB-ext-only
* extension contains
    CzAddressPoint named addressPoint 0..1 and
    CzPermanentResidence named permanentResidence 0..1
* line.extension contains
    http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetName named streetName 0..* and
    http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-houseNumber named houseNumber 0..* and
    http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-postBox named postBox 0..*
* country.extension contains CodedString named countryCode 0..1
* country.extension[countryCode].value[x] from http://hl7.org/fhir/ValueSet/iso3166-1-2 (required)
* insert CzLabel(extension[addressPoint], Address point in RÚIAN, Adresní místo RÚIAN)
* insert CzLabel(extension[permanentResidence], Permanent residence, Trvalé bydliště)
* insert CzLabel(line.extension[streetName], Street, Ulice)
* insert CzLabel(line.extension[houseNumber], House number, Číslo domu)
* insert CzLabel(line.extension[postBox], Post box, Poštovní přihrádka)
* insert CzLabel(country.extension[countryCode], Country code, Kód státu)

Invariant: text-or-ctry
Description: "An address with no street and no town needs a description or a country."
Severity: #error
Expression: "( line.all($this.empty()) and city.empty() ) implies (text.exists() or country.exists())"

Invariant: POB-and-PCS
Description: "A post box needs a postcode."
Severity: #error
Expression: "line.all($this.extension('http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-postBox').empty()) or (postalCode.exists())"

Invariant: street-and-city
Description: "A street needs a town or a postcode."
Severity: #error
Expression: "line.all($this.extension('http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetName').empty()) or postalCode.exists() or city.exists()"

Invariant: POB-only-postal
Description: "A post box is an address for mail only."
Severity: #warning
Expression: "line.all($this.extension('http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-postBox').empty()) or type='postal' or type.empty()"

Invariant: POB-ext-only
Description: "A line with a post box should have no street or house number."
Severity: #warning
Expression: "line.all($this.extension('http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-postBox').empty() or ($this.extension('http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetName').empty() and $this.extension('http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-houseNumber').empty()))"

Extension: CzAddressPoint
Id: address-point-cz
Title: "Address point"
Description: "The code of an address in RÚIAN, the national register of addresses."
Context: Address
* value[x] only Identifier
* value[x].system = "https://ncez.mzcr.cz/fhir/sid/ruian" (exactly)

Extension: CzPermanentResidence
Id: permanent-residencer-address-cz
Title: "Permanent residence"
Description: "Marks the address of permanent residence, or names the state where that is."
Context: Address
* value[x] 1..
* value[x] only boolean or CodeableConcept
* valueCodeableConcept from http://hl7.org/fhir/ValueSet/iso3166-1-2 (required)
* valueBoolean 0..1
