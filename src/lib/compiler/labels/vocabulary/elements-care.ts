// Model-translated.
export const CARE_ELEMENTS = `
@Encounter
identifier | Case number | Číslo případu | Fallnummer | Numéro de cas
statusHistory | Earlier states | Průběh stavů
class classHistory.class | Form of care | Forma péče | Behandlungsart | Mode de prise en charge
classHistory | Earlier forms of care | Dřívější formy péče
type | Kind of visit | Druh návštěvy
serviceType | Kind of service | Druh služby
priority | Urgency | Naléhavost | Dringlichkeit | Urgence
episodeOfCare | Episode of care | Epizoda péče
basedOn | Referral | Žádanka
participant | Person involved | Zúčastněná osoba
participant.type | Role | Role
participant.individual | Person | Osoba
appointment | Appointment | Objednaný termín
period | Start and end | Začátek a konec | Beginn und Ende | Début et fin
length | Length | Délka
diagnosis diagnosis.condition | Diagnosis | Diagnóza | Diagnose | Diagnostic
diagnosis.use | Role of the diagnosis | Druh diagnózy
diagnosis.rank | Order | Pořadí
account | Account | Účet
hospitalization | Admission and discharge | Přijetí a propuštění
location.physicalType | Kind of place | Druh místa
serviceProvider | Provider | Poskytovatel
@Encounter.hospitalization
preAdmissionIdentifier | Pre-admission number | Číslo před přijetím
origin | Came from | Odkud přijat
admitSource | Way of admission | Způsob přijetí
reAdmission | Readmission | Opakované přijetí
dietPreference | Diet | Dieta
specialCourtesy | Special courtesy | Zvláštní zacházení
specialArrangement | Special needs | Zvláštní potřeby
destination | Discharged to | Kam propuštěn
dischargeDisposition | Way of discharge | Způsob propuštění
@Procedure
code | Procedure | Výkon
performed[x] | Performed | Čas provedení
report | Report | Zpráva
complication | Complication | Komplikace
complicationDetail | Resulting diagnosis | Diagnóza komplikace
followUp | Follow-up | Následná péče
focalDevice | Device implanted or handled | Zavedený nebo upravený prostředek
focalDevice.action | What was done | Co bylo provedeno
focalDevice.manipulated | Device | Prostředek
usedReference | Device or medicine used | Použitý prostředek nebo lék
usedCode | Material used | Použitý materiál
@ServiceRequest
code | What is requested | Požadovaná služba
orderDetail | Details of the request | Upřesnění požadavku
priority | Urgency | Naléhavost
asNeeded[x] | As needed | Dle potřeby
performer | To be done by | Má provést
locationCode | Kind of place | Druh místa
locationReference | Place | Místo
patientInstruction | Instructions for the patient | Pokyny pro pacienta
@Communication
inResponseTo | In reply to | Odpověď na
medium | Channel | Způsob spojení
topic | Topic | Téma
about | About | Týká se
sent | Sent | Odesláno
received | Received | Přijato
recipient | Recipient | Příjemce
sender | Sender | Odesílatel
payload | Message | Sdělení
@CarePlan
contributor | Contributor | Spoluautor
careTeam | Care team | Tým péče
goal activity.detail.goal | Goal | Cíl
activity | Planned activity | Plánovaná činnost
activity.outcomeCodeableConcept | Outcome | Výsledek
activity.outcomeReference | Record of the outcome | Záznam o výsledku
activity.progress | Progress | Průběh
@CarePlan.activity.detail
kind | Kind of activity | Druh činnosti
code | Activity | Činnost
scheduled[x] | When | Kdy
performer | To be done by | Má provést
product[x] | Medicine or material | Lék nebo materiál
dailyAmount | Daily amount | Denní množství
@CarePlan Goal
addresses | Problem addressed | Řešený problém
@Goal
lifecycleStatus | Status | Stav
achievementStatus | Progress | Míra splnění
description | Goal | Cíl
start[x] | Start | Začátek
target target.detail[x] | Target value | Cílová hodnota
target.measure | What is measured | Sledovaný ukazatel
target.due[x] | Due | Termín
statusDate | Status as of | Datum stavu
expressedBy | Set by | Stanovil(a)
outcomeCode | Outcome | Výsledek
outcomeReference | Record of the outcome | Záznam o výsledku
@Task
businessStatus | Stage | Fáze
code | Task | Úkol
focus | About | Týká se
for | Patient | Pacient
executionPeriod | Carried out | Doba provedení
lastModified | Last changed | Poslední změna
owner | Responsible | Odpovídá
restriction | Limits | Omezení
restriction.repetitions | Repeats | Počet opakování
restriction.recipient | Meant for | Určeno pro
input | Input | Vstup
output | Output | Výstup
@ImmunizationRecommendation
recommendation | Recommendation | Doporučení
recommendation.vaccineCode | Vaccine | Očkovací látka
recommendation.targetDisease | Against | Proti nemoci
recommendation.forecastStatus | State of the recommendation | Stav doporučení
recommendation.dateCriterion | Due dates | Termíny
recommendation.dateCriterion.value | Date | Datum
@Immunization
vaccineCode | Vaccine | Očkovací látka
occurrence[x] | Given on | Datum očkování
primarySource | Recorded by whoever gave it | Záznam očkujícího
reportOrigin | Source of the information | Zdroj údaje
site | Injection site | Místo aplikace
doseQuantity | Dose | Dávka
performer | Given by | Očkoval(a)
isSubpotent | Incomplete dose | Neúplná dávka
subpotentReason | Why it was incomplete | Důvod neúplné dávky
education | Information given | Poučení
education.documentType | Leaflet | Informační materiál
education.publicationDate | Published | Datum vydání
education.presentationDate | Handed over | Datum předání
programEligibility | Vaccination programme | Očkovací program
fundingSource | Paid by | Způsob úhrady
reaction | Reaction | Reakce
reaction.reported | Reported by the patient | Udává pacient
protocolApplied | Vaccination schedule | Očkovací schéma
protocolApplied.series | Series | Série
protocolApplied.authority | Recommended by | Doporučil
protocolApplied.targetDisease | Against | Proti nemoci
protocolApplied.doseNumber[x] | Dose number | Pořadí dávky
protocolApplied.seriesDoses[x] | Doses in the series | Počet dávek v sérii
`;
