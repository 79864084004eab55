// Model-translated.
export const PEOPLE_ELEMENTS = `
@Patient Practitioner RelatedPerson Patient.contact Organization.contact
name | Name | Jméno a příjmení | Name | Nom et prénom
@Patient Practitioner RelatedPerson
communication | Languages spoken | Dorozumívací jazyk | Sprachen | Langues parlées
@Patient
identifier | Patient identifier | Identifikátor pacienta | Patientenkennung | Identifiant du patient
deceased[x] | Deceased | Úmrtí | Verstorben | Décès
maritalStatus | Marital status | Rodinný stav | Zivilstand | État civil
multipleBirth[x] | Multiple birth | Z vícečetného porodu | Mehrlingsgeburt | Naissance multiple
contact | Contact person | Kontaktní osoba | Kontaktperson | Personne de contact
contact.relationship | Relationship to the patient | Vztah k pacientovi | Beziehung | Lien avec le patient
generalPractitioner | Registering doctor | Registrující lékař | Hausarzt/Hausärztin | Médecin traitant
link | Other record of this patient | Jiný záznam téhož pacienta | Weiterer Patienteneintrag | Autre dossier du patient
link.other | Other record | Jiný záznam | Anderer Eintrag | Autre dossier
@Practitioner
qualification qualification.code | Qualification | Kvalifikace | Qualifikation | Qualification
qualification.issuer | Awarded by | Udělil | Verliehen von | Délivré par
@PractitionerRole
practitioner | Health professional | Zdravotník | Gesundheitsfachperson | Professionnel de la santé
organization | Workplace | Pracoviště | Institution | Institution
code | Profession | Povolání | Beruf | Profession
specialty | Specialty | Odbornost | Fachgebiet | Spécialité
healthcareService | Service provided | Poskytovaná služba | Angebot | Prestation
availableTime | Working hours | Ordinační doba | Sprechzeiten | Heures de présence
availableTime.availableStartTime | From | Od | Von | De
availableTime.availableEndTime | To | Do | Bis | À
notAvailable | Absence | Nepřítomnost | Abwesenheit | Absence
notAvailable.during | When | Kdy | Wann | Quand
@Organization Location
alias | Other name | Další název | Weiterer Name | Autre nom
@Organization
type | Kind of organisation | Druh zařízení | Art der Organisation | Type d’organisation
partOf | Parent organisation | Nadřízená organizace | Übergeordnete Organisation | Organisation mère
contact | Contact person | Kontaktní osoba | Kontaktperson | Personne de contact
@RelatedPerson
relationship | Relationship to the patient | Vztah k pacientovi | Beziehung | Lien avec le patient
@Location
operationalStatus | Occupancy | Provozní stav
mode | Particular place or kind of place | Konkrétní místo nebo druh místa
type | Purpose of the place | Účel místa
physicalType | Kind of place | Druh místa
position | GPS position | Poloha GPS
position.longitude | Longitude | Zeměpisná délka
position.latitude | Latitude | Zeměpisná šířka
position.altitude | Altitude | Nadmořská výška
hoursOfOperation | Opening hours | Provozní doba
hoursOfOperation.openingTime | Opens | Otevírá
hoursOfOperation.closingTime | Closes | Zavírá
@CareTeam
participant participant.member | Team member | Člen týmu
@Coverage
identifier | Insurance number | Číslo pojištění | Versichertennummer | Numéro d’assuré
type | Kind of payment | Druh úhrady | Art der Deckung | Type de couverture
policyHolder | Policy holder | Pojistník | Versicherungsnehmer/in | Preneur d’assurance
subscriber | Insured person | Pojištěnec | Versicherte Person | Assuré(e)
subscriberId | Insured person’s number | Číslo pojištěnce | Versichertennummer | Numéro d’assuré
beneficiary | Patient | Pacient | Patient/in | Patient(e)
dependent | Dependant’s number | Číslo spolupojištěné osoby
relationship | Relationship to the insured | Vztah k pojištěnci
period | Valid | Platnost | Gültigkeit | Validité
payor | Insurer or payer | Pojišťovna nebo plátce | Kostenträger | Assureur ou payeur
class | Insurance plan | Pojistný program
order | Order of use | Pořadí uplatnění
network | Provider network | Síť poskytovatelů
costToBeneficiary | Patient’s share | Spoluúčast pacienta
costToBeneficiary.exception | Exemption | Osvobození
subrogation | Insurer may recover costs | Regresní náhrada
contract | Contract | Smlouva
@Device
definition | Product description | Popis výrobku | Produktbeschreibung | Description du produit
udiCarrier | UDI label | Štítek UDI | UDI-Etikett | Étiquette UDI
udiCarrier.deviceIdentifier | UDI-DI | UDI-DI
udiCarrier.issuer | Issued by | Vydal
udiCarrier.jurisdiction | Regulator | Regulační úřad
udiCarrier.carrierAIDC | Barcode | Čárový kód
udiCarrier.carrierHRF | Text under the barcode | Text pod čárovým kódem
udiCarrier.entryType | How it was read | Způsob načtení
distinctIdentifier | Donation number | Číslo odběru | Spendennummer | Numéro de don
manufactureDate | Made on | Datum výroby | Herstelldatum | Date de fabrication
serialNumber | Serial number | Výrobní číslo | Seriennummer | Numéro de série
deviceName | Name | Název | Name | Nom
deviceName.type | Kind of name | Druh názvu | Art des Namens | Type de nom
modelNumber | Model | Model | Modell | Modèle
partNumber | Catalogue number | Katalogové číslo | Artikelnummer | Référence
type | Kind of device | Druh prostředku | Art des Geräts | Type de dispositif
specialization | Standard supported | Podporovaný standard | Unterstützter Standard | Norme prise en charge
specialization.systemType | Standard | Standard
version.component | Part | Součást | Bestandteil | Composant
property | Property | Vlastnost | Eigenschaft | Propriété
property.valueQuantity | Value | Hodnota
property.valueCode | Value from a list | Hodnota ze seznamu
safety | Safety information | Bezpečnostní údaje | Sicherheitshinweise | Informations de sécurité
parent | Part of | Součást | Teil von | Fait partie de
@DeviceUseStatement
timing[x] | When used | Doba použití
source | Stated by | Uvedl(a)
`;
