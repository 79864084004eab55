ValueSet: CzProfessions
Id: nrzp-povolani-vs
Title: "Health professions"
Description: "Every profession in the national register."
* ^url = "https://ncez.mzcr.cz/terminology/ValueSet/nrzp-povolani-vs"
* include codes from system CzProfessionCodes

ValueSet: CzInsurers
Id: healthInsuranceCompanyCode
Title: "Health insurers"
Description: "Every insurer's code."
* ^url = "https://ncez.mzcr.cz/terminology/ValueSet/healthInsuranceCompanyCode"
* include codes from system CzInsurerCodes

ValueSet: CzFacilityTypes
Id: drzar
Title: "Types of facility"
Description: "Every national type of health facility."
* ^url = "https://ncez.mzcr.cz/terminology/ValueSet/drzar"
* include codes from system CzFacilityTypeCodes

ValueSet: CzRefundReasons
Id: nzis-nahradyzazdravotnipeci
Title: "Grounds for recovering the cost of care"
Description: "All grounds on which an insurer may claim the cost back."
* ^url = "https://uzis.cz/terminology/ValueSet/nzis-nahradyzazdravotnipeci"
* include codes from system CzRefundReasonCodes

ValueSet: CzCoverageTypes
Id: cz-coverage-type
Title: "Ways of paying"
Description: "Health insurance, or payment by the patient."
* ^url = "https://ncez.mzcr.cz/terminology/ValueSet/cz-coverage-type"
* $v3-ActCode#HIP
* http://terminology.hl7.org/CodeSystem/coverage-selfpay#pay

ValueSet: CzGenders
Id: administrative-gender-cz
Title: "Sex"
Description: "FHIR's administrative genders."
* ^url = "https://hl7.cz/terminology/ValueSet/administrative-gender-cz"
* include codes from system http://hl7.org/fhir/administrative-gender

ValueSet: CzLogoTypes
Id: cz-logo-mime-types
Title: "Picture formats"
Description: "The formats that a logo may have."
* ^url = "https://hl7.cz/terminology/ValueSet/cz-logo-mime-types"
* urn:ietf:bcp:13#image/png "PNG"
* urn:ietf:bcp:13#image/jpeg "JPEG"
* urn:ietf:bcp:13#image/gif "GIF"
* urn:ietf:bcp:13#image/svg+xml "SVG"

ValueSet: CzRegisteringServices
Id: registering-provider-service-type-cz
Title: "Kinds of registering provider"
Description: "The three kinds of primary care that keep a list of patients."
* ^url = "https://ncez.mzcr.cz/terminology/ValueSet/registering-provider-service-type-cz"
* $sct#700232004 "General medical service"
* $sct#700232004 ^designation[0].language = #cs
* $sct#700232004 ^designation[0].value = "praktický lékař"
* $sct#722176000 "Dentistry service"
* $sct#722176000 ^designation[0].language = #cs
* $sct#722176000 ^designation[0].value = "zubní lékař"
* $sct#310061009 "Gynecology service"
* $sct#310061009 ^designation[0].language = #cs
* $sct#310061009 ^designation[0].value = "gynekolog"

ValueSet: CzContactRelationships
Id: contact-and-relationship-cz
Title: "Contact persons"
Description: "What a contact person is to the patient: a role such as emergency contact, or a personal relationship."
* ^url = "https://hl7.cz/terminology/ValueSet/contact-and-relationship-cz"
* include codes from system http://terminology.hl7.org/CodeSystem/v2-0131
* $v3-RoleCode#MTH
* $v3-RoleCode#FTH
* $v3-RoleCode#PRN
* $v3-RoleCode#WIFE
* $v3-RoleCode#HUSB
* $v3-RoleCode#SPS
* $v3-RoleCode#DOMPART
* $v3-RoleCode#SIGOTHR
* $v3-RoleCode#DAUC
* $v3-RoleCode#SONC
* $v3-RoleCode#CHILD
* $v3-RoleCode#DAU
* $v3-RoleCode#SON
* $v3-RoleCode#NCHILD
* $v3-RoleCode#STPDAU
* $v3-RoleCode#STPSON
* $v3-RoleCode#STPCHLD
* $v3-RoleCode#DAUADOPT
* $v3-RoleCode#SONADOPT
* $v3-RoleCode#CHLDADOPT
* $v3-RoleCode#DAUFOST
* $v3-RoleCode#SONFOST
* $v3-RoleCode#CHLDFOST
* $v3-RoleCode#SIS
* $v3-RoleCode#BRO
* $v3-RoleCode#SIB
* $v3-RoleCode#GRMTH
* $v3-RoleCode#GRFTH
* $v3-RoleCode#GRPRN
* $v3-RoleCode#GGRMTH
* $v3-RoleCode#GGRFTH
* $v3-RoleCode#GGRPRN
* $v3-RoleCode#GRNDDAU
* $v3-RoleCode#GRNDSON
* $v3-RoleCode#GRNDCHILD
* $v3-RoleCode#AUNT
* $v3-RoleCode#UNCLE
* $v3-RoleCode#NIECE
* $v3-RoleCode#NEPHEW
* $v3-RoleCode#NIENEPH
* $v3-RoleCode#COUSN
* $v3-RoleCode#MTHINLAW
* $v3-RoleCode#FTHINLAW
* $v3-RoleCode#PRNINLAW
* $v3-RoleCode#DAUINLAW
* $v3-RoleCode#SONINLAW
* $v3-RoleCode#CHLDINLAW
* $v3-RoleCode#SISINLAW
* $v3-RoleCode#BROINLAW
* $v3-RoleCode#NOK
* $v3-RoleCode#FAMMEMB
* $v3-RoleCode#EXT
* $v3-RoleCode#FRND
* $v3-RoleCode#NBOR
* $v3-RoleCode#ROOM
* exclude http://terminology.hl7.org/CodeSystem/v2-0131#BP
* exclude http://terminology.hl7.org/CodeSystem/v2-0131#CP
* exclude http://terminology.hl7.org/CodeSystem/v2-0131#EP
* exclude http://terminology.hl7.org/CodeSystem/v2-0131#O
* exclude http://terminology.hl7.org/CodeSystem/v2-0131#PR
