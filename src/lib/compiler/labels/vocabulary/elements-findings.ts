// Model-translated.
export const FINDING_ELEMENTS = `
@Condition AllergyIntolerance
clinicalStatus | Current state | Klinický stav | Klinischer Status | État clinique
verificationStatus | Certainty | Míra jistoty | Sicherheit | Certitude
@Condition
code | Diagnosis | Diagnóza | Diagnose | Diagnostic
abatement[x] | Resolved | Odeznění | Ende | Fin
stage stage.summary | Stage | Stadium
stage.assessment | Assessment | Hodnocení
stage.type | Staging system | Klasifikace
evidence | Evidence | Podklady
evidence.code | Sign or symptom | Příznak
@AllergyIntolerance
type | Allergy or intolerance | Alergie nebo intolerance
category | Kind of allergen | Druh alergenu
criticality | Risk | Riziko
code | Allergen | Alergen | Allergen | Allergène
lastOccurrence | Last reaction | Poslední reakce
reaction | Reaction | Reakce
reaction.substance | Substance | Látka
reaction.manifestation | Signs | Projev
reaction.exposureRoute | Route of exposure | Cesta expozice
@Flag
code | Alert | Upozornění
period | Valid | Platnost
@Observation Observation.component
code | What was examined | Vyšetření | Untersuchung | Examen
value[x] | Result | Výsledek | Ergebnis | Résultat
dataAbsentReason | Why there is no result | Proč výsledek chybí | Grund für fehlendes Ergebnis | Motif de l’absence de résultat
interpretation | Assessment | Hodnocení | Beurteilung | Interprétation
referenceRange | Normal range | Referenční rozmezí | Referenzbereich | Valeurs de référence
@Observation
focus | About | Týká se
effective[x] | Time | Čas | Zeitpunkt | Date et heure
device | Measured with | Měřicí přístroj
referenceRange.low | Lower limit | Dolní mez
referenceRange.high | Upper limit | Horní mez
referenceRange.appliesTo | Applies to | Platí pro
referenceRange.age | Age | Věk
hasMember | Related result | Související výsledek
component | Part of the result | Dílčí výsledek
@DiagnosticReport
code | Examination | Vyšetření
resultsInterpreter | Interpreted by | Hodnotil(a)
result | Result | Výsledek
imagingStudy | Imaging | Zobrazovací vyšetření
media media.link | Image | Snímek
conclusion | Conclusion | Závěr
conclusionCode | Diagnosis | Diagnostický závěr
presentedForm | Report as issued | Vydaná zpráva
@Specimen
accessionIdentifier | Laboratory number | Laboratorní číslo
type | Material | Materiál
receivedTime | Received | Přijato
parent | Taken from specimen | Původní vzorek
request | Request | Žádanka
collection | Collection | Odběr
collection.collector | Collected by | Odebral(a)
collection.collected[x] | Collected | Čas odběru
collection.fastingStatus[x] | Fasting | Nalačno
processing | Processing | Zpracování
processing.procedure | Step | Postup
processing.additive container.additive[x] | Additive | Aditivum
container | Container | Odběrová nádoba
container.capacity | Capacity | Objem nádoby
container.specimenQuantity | Amount of specimen | Množství vzorku
condition | State of the specimen | Stav vzorku
@BodyStructure
morphology | Kind of structure | Druh útvaru
location | Body site | Místo na těle
locationQualifier | Side or position | Strana nebo poloha
image | Image | Obrázek
@FamilyMemberHistory
name | Relative’s name | Jméno příbuzného
relationship | Relative | Příbuzenský vztah
born[x] | Born | Narození
age[x] | Age | Věk
estimatedAge | Age is an estimate | Věk je odhadnut
deceased[x] | Deceased | Úmrtí
condition condition.code | Illness | Onemocnění
condition.contributedToDeath | Contributed to death | Přispělo k úmrtí
@ClinicalImpression
code | Kind of assessment | Druh hodnocení
assessor | Assessed by | Hodnotil(a)
previous | Previous assessment | Předchozí hodnocení
problem | Problem | Problém
investigation investigation.code | Examination | Vyšetření
investigation.item | Result | Výsledek
protocol | Protocol followed | Použitý postup
finding finding.itemCodeableConcept | Finding | Nález
finding.itemReference | Record of the finding | Záznam o nálezu
finding.basis | Grounds | Zdůvodnění
prognosisCodeableConcept | Prognosis | Prognóza
prognosisReference | Risk assessment | Hodnocení rizika
@ImagingStudy ImagingStudy.series Media
modality | Modality | Modalita
@ImagingStudy ImagingStudy.series
started | Started | Zahájeno
numberOfInstances | Number of images | Počet snímků
@ImagingStudy
referrer | Referred by | Odesílající lékař
interpreter | Read by | Popsal(a)
numberOfSeries | Number of series | Počet sérií
procedureReference | Record of the procedure | Záznam o výkonu
procedureCode | Procedure | Výkon
series | Series | Série
series.uid series.instance.uid | DICOM UID | DICOM UID
series.instance | Image | Snímek
series.instance.sopClass | DICOM class | Třída DICOM
@Media
view | View | Projekce
operator | Taken by | Pořídil(a)
deviceName | Name of the device | Název přístroje
height | Height in pixels | Výška v pixelech
width | Width in pixels | Šířka v pixelech
frames | Number of frames | Počet snímků
content | File | Soubor
`;
