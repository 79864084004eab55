// Model-translated.
export const EXTENSIONS = `
@http://hl7.org/fhir/StructureDefinition/
iso21090-ADXP-streetName | Street | Ulice | Strasse | Rue
iso21090-ADXP-houseNumber | House number | Číslo domu | Hausnummer | Numéro
iso21090-ADXP-unitID | Flat | Číslo bytu | Wohnung | Appartement
iso21090-ADXP-postBox | PO box | P. O. Box | Postfach | Case postale
iso21090-codedString iso21090-SC-coding | Code | Kód | Code | Code
iso21090-EN-qualifier | Kind of name part | Druh části jména | Art des Namensteils | Type de partie du nom
iso21090-uncertainty | Uncertainty | Nejistota měření
data-absent-reason | Why it is missing | Proč údaj chybí | Grund für das Fehlen | Motif de l’absence
translation | Translation | Překlad | Übersetzung | Traduction
translation#lang | Language | Jazyk | Sprache | Langue
note | Note | Poznámka | Bemerkung | Remarque
annotationType | Kind of note | Druh poznámky
bodySite procedure-targetBodyStructure | Body site in detail | Upřesnění místa na těle
artifact-relatedArtifact | Related material | Související materiál
event-basedOn | Based on | Na základě
event-performerFunction | Role | Role
allergyintolerance-abatement | Resolved | Odeznění
allergyintolerance-certainty | Certainty | Míra jistoty
allergyintolerance-duration | Length of the reaction | Trvání reakce
openEHR-location | Body site | Místo na těle
openEHR-exposureDate | Date of exposure | Datum expozice
openEHR-exposureDuration | Length of exposure | Délka expozice
openEHR-exposureDescription | Description of the exposure | Popis expozice
openEHR-management | Treatment of the reaction | Léčba reakce
condition-assertedDate | Diagnosed on | Datum stanovení
flag-detail | Details | Podrobnosti
flag-priority | Priority | Priorita
patient-animal | Animal | Zvíře
patient-animal#species | Species | Druh
patient-birthPlace | Place of birth | Místo narození | Geburtsort | Lieu de naissance
patient-birthTime | Time of birth | Čas narození | Geburtszeit | Heure de naissance
patient-citizenship patient-citizenship#code | Citizenship | Státní občanství | Staatsangehörigkeit | Nationalité
patient-nationality patient-nationality#code | Nationality | Státní příslušnost | Nationalität | Nationalité
patient-mothersMaidenName | Mother’s birth name | Rodné příjmení matky
patient-religion | Religion | Vyznání | Konfession | Religion
patient-sexParameterForClinicalUse | Sex for clinical purposes | Pohlaví pro klinické účely
individual-genderIdentity patient-genderIdentity | Gender identity | Genderová identita
individual-pronouns | Pronouns | Oslovení
individual-recordedSexOrGender | Recorded sex | Evidované pohlaví
humanname-fathers-family | Father’s surname | Příjmení po otci
humanname-mothers-family | Mother’s surname | Příjmení po matce
@http://hl7.org/fhir/5.0/StructureDefinition/extension-
Composition.version | Version of the document | Verze dokumentu | Dokumentversion | Version du document
BodyStructure.includedStructure Observation.bodyStructure | Body site in detail | Upřesnění místa na těle
DiagnosticReport.composition | Document | Dokument
DiagnosticReport.note | Note | Poznámka
Immunization.administeredProduct | Product given | Podaný přípravek
Immunization.informationSource | Source of the information | Zdroj údaje
Immunization.basedOn | Based on | Na základě
Observation.triggeredBy | Prompted by | Podnět k vyšetření
Observation.value | Result | Výsledek
MedicationRequest.effectiveDosePeriod | Period of use | Doba užívání
MedicationRequest.renderedDosageInstruction MedicationStatement.renderedDosageInstruction MedicationDispense.renderedDosageInstruction | Whole dosage in words | Celé dávkování slovy
MedicationStatement.adherence | Taken as prescribed | Dodržování léčby
Procedure.recorded | Recorded on | Zaznamenáno
Specimen.container.device | Container | Odběrová nádoba
@http://hl7.eu/fhir/StructureDefinition/
information-recipient | Recipient | Příjemce | Empfänger/in | Destinataire
encounter-legalStatus | Voluntary or involuntary | Dobrovolnost pobytu
medication-package-type | Kind of pack | Druh obalu
consent-relatedCondition | Related diagnosis | Související diagnóza
@http://hl7.eu/fhir/StructureDefinition/ https://hl7.cz/fhir/core/StructureDefinition/
presentedForm | Printable document | Dokument k tisku
@https://profiles.ihe.net/PHARM/MPD/StructureDefinition/ihe-ext-
medication-productname | Product name | Název přípravku
medication-classification | ATC group | Skupina ATC
medication-sizeofitem | Size of one item | Velikost jednotky
medication-characteristic | Property | Vlastnost
medication-unitofpresentation | Unit of presentation | Jednotka přípravku
medication-device | Applicator | Aplikátor
medication-strengthsubstance | Strength refers to | Síla vztažena k látce
medicationrequest-prescribedQuantity | Quantity prescribed | Předepsané množství
`;
