Profile: CzPatientOblHdr
Parent: CzPatientCore
Id: cz-patient-obl-hdr
Title: "Obligations: patient"
* insert FromL1(identifier, SHALL:able-to-populate, SHALL)
* insert FromL1(name.text, SHALL:able-to-populate, SHOULD)
* insert FromL1(name.family, SHALL:able-to-populate, SHALL)
* insert FromL1(name.given, SHALL:able-to-populate, SHALL)
* insert FromL1(gender, SHALL:able-to-populate, SHALL)
* insert FromL1(birthDate, SHALL:able-to-populate, SHALL)
* insert FromL1(address, SHALL:able-to-populate, SHALL)
* insert FromL1(telecom, SHOULD:able-to-populate, SHALL)
* insert FromL1(generalPractitioner, SHOULD:able-to-populate, SHOULD)

// The guide names the L2 consumer twice on these, and the L3 consumer not at all.
RuleSet: AddressLinePart(part)
* insert AtLevel(line.extension[{part}], L2, SHALL:able-to-populate, SHALL)
* insert Duty(line.extension[{part}], creator-L3, SHALL:able-to-populate)

Profile: CzAddressOblHdr
Parent: CzAddress
Id: cz-address-obl-hdr
Title: "Obligations: address"
* insert Duty(extension[addressPoint], creator-L1, SHOULD:populate-if-known)
* insert Duty(extension[addressPoint], creator-L2, SHALL:populate-if-known)
* insert Duty(extension[addressPoint], consumer-L1, SHALL:process)
* insert Duty(extension[addressPoint], consumer-L2, SHALL:process)
* insert AtL3(extension[addressPoint], SHALL:populate-if-known, SHOULD)
* insert Duty(extension[permanentResidence], creator-L1, SHOULD:populate-if-known)
* insert Duty(extension[permanentResidence], creator-L2, SHOULD:populate-if-known)
* insert EveryLevel(extension[permanentResidence], consumer, SHOULD:display)
* insert FromL1(use, SHALL:able-to-populate, SHALL)
* insert FromL1(line, SHALL:able-to-populate, SHALL)
* insert FromL1(line.value, SHALL:able-to-populate, SHALL)
* insert AddressLinePart(streetName)
* insert AddressLinePart(houseNumber)
* insert AddressLinePart(postBox)
* insert FromL1(city, SHALL:able-to-populate, SHALL)
* insert FromL1(postalCode, SHALL:able-to-populate, SHALL)
* insert FromL1(country, SHALL:able-to-populate, SHALL)
* insert EveryLevel(country.value, creator, SHALL:able-to-populate)
* insert FromL1(country.extension[countryCode], SHOULD:able-to-populate, SHALL)

Profile: CzPractitionerOblHdr
Parent: CzPractitionerCore
Id: cz-practitioner-obl-hdr
Title: "Obligations: health worker"
* insert EveryLevel(identifier[KRZP], creator, SHALL:populate-if-known)
* insert EveryLevel(identifier[KRZP], consumer, SHALL:process)
* insert FromL1(name, SHALL:able-to-populate, SHALL)
* insert FromL1(telecom, SHOULD:able-to-populate, SHOULD)
* insert FromL1(address, SHOULD:able-to-populate, SHOULD)

Profile: CzPractitionerRoleOblHdr
Parent: CzPractitionerRoleCore
Id: cz-practitionerRole-obl-hdr
Title: "Obligations: health worker's post"
* insert FromL2(identifier, SHALL:populate-if-known, SHALL)
* insert FromL2(specialty, SHALL:populate-if-known, SHALL)
* insert FromL2(practitioner, SHALL:able-to-populate, SHALL)
* insert FromL2(organization, SHALL:able-to-populate, SHALL)
* insert FromL2(telecom, SHALL:able-to-populate, SHALL)

Profile: CzOrganizationOblHdr
Parent: CzOrganizationCore
Id: cz-organization-obl-hdr
Title: "Obligations: organisation"
* insert FromL1(identifier, SHALL:able-to-populate, SHOULD)
* insert Duty(identifier[KRPZS], creator-L1, SHOULD:populate-if-known)
* insert Duty(identifier[KRPZS], creator-L2, SHOULD:able-to-populate)
* insert Duty(identifier[KRPZS], creator-L3, SHOULD:able-to-populate)
* insert Duty(identifier[KP], creator-L1, SHOULD:populate-if-known)
* insert FromL1(name, SHALL:able-to-populate, SHALL)
* insert FromL1(telecom, SHOULD:able-to-populate, SHALL)
* insert FromL1(address, SHOULD:able-to-populate, SHOULD)

Profile: CzRelatedPersonOblHdr
Parent: CzRelatedPersonCore
Id: cz-relatedPerson-obl-hdr
Title: "Obligations: person close to the patient"
* insert FromL2(identifier, SHALL:populate-if-known, SHALL)
* insert FromL2(relationship, SHALL:able-to-populate, SHALL)
* insert FromL2(name.family, SHALL:able-to-populate, SHALL)
* insert FromL2(name.given, SHALL:able-to-populate, SHALL)
* insert FromL2(telecom, SHALL:able-to-populate, SHALL)
* insert FromL2(address, SHALL:able-to-populate, SHALL)
