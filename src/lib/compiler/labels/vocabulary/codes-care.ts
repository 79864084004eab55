// Model-translated. An empty English column keeps the code system's own display.
export const CARE_CODES = `
@tho:v3-ActCode
AMB | Outpatient | Ambulantní | Ambulant | Ambulatoire
EMER | Emergency | Neodkladná | Notfall | Urgence
FLD | In the field | V terénu | Vor Ort | Sur le terrain
HH | At home | Domácí péče | Zu Hause | À domicile
IMP | Inpatient | Hospitalizace | Stationär | Hospitalisation
ACUTE | Acute inpatient | Akutní lůžková | Akutstationär | Soins aigus
NONAC | Non-acute inpatient | Následná lůžková | Nicht akut stationär | Soins de suite
OBSENC | Observation | Observace | Überwachung | Observation
PRENC | Before admission | Před přijetím | Vorstationär | Préadmission
SS | Short stay | Jednodenní péče | Kurzaufenthalt | Court séjour
VR | Remote | Na dálku | Telemedizinisch | À distance
HIP | Health insurance | Zdravotní pojištění | Krankenversicherung | Assurance maladie
@tho:v3-ActPriority
A | As soon as possible | Co nejdříve
CR | Call back with results | Výsledky zavolat
CS | Call back to schedule | Zavolat kvůli termínu
CSP | Call the requester to schedule | Termín dohodnout se žadatelem
CSR | Call the recipient to schedule | Termín dohodnout s příjemcem
EL | Elective | Plánovaně
EM | Emergency | Neodkladně
P | Before surgery | Před operací
PRN | As needed | Dle potřeby
R | Routine | Běžně
RR | Report at once | Výsledek ihned
S | Immediately | Statim
T | At the exact time | Přesně v daný čas
UD | As directed | Podle pokynů
UR | Urgent | Naléhavě
@fhir:request-priority
routine | | Běžná | Normal | Normale
urgent | | Naléhavá | Dringend | Urgente
asap | As soon as possible | Co nejdříve | So bald wie möglich | Dès que possible
stat | Immediately | Statim | Sofort | Immédiate
@tho:v3-ParticipationType
ADM | Admitting | Přijímající
ATND | Attending | Ošetřující
CALLBCK | Contact for questions | Kontakt pro dotazy
CON | Consultant | Konziliář
DIS | Discharging | Propouštějící
ESC | Escort | Doprovod
REF | Referring | Odesílající
PPRF | Main performer | Hlavní provádějící
SPRF | Assistant | Asistující
PART | Participant | Účastník
@tho:participant-type
translator | Interpreter | Tlumočník
emergency | Emergency contact | Kontakt pro případ nouze
@tho:discharge-disposition
home | | Domů
alt-home | Another home | Do jiné domácnosti
other-hcf | | Do jiného zdravotnického zařízení
hosp | | Do hospice
long | | Do dlouhodobé péče
aadvice | | Odchod proti doporučení lékaře
exp | Died | Úmrtí
psy | | Do psychiatrické nemocnice
rehab | | Na rehabilitaci
snf | | Do ošetřovatelského zařízení
oth | | Jinam
@tho:admit-source
hosp-trans | | Překlad z jiné nemocnice
emd | | Z urgentního příjmu
outp | | Z ambulance
born | | Narození v nemocnici
gp | | Doporučení praktického lékaře
mp | | Doporučení jiného lékaře
nursing | | Z ošetřovatelského zařízení
psych | | Z psychiatrické nemocnice
rehab | | Z rehabilitačního zařízení
other | | Jinak
@tho:diagnosis-role
AD | | Při přijetí
DD | | Při propuštění
CC | | Hlavní obtíž
CM | | Přidružená
pre-op | | Předoperační
post-op | | Pooperační
billing | | Pro vyúčtování
@tho:location-physical-type
si | | Areál
bu | | Budova
wi | | Křídlo
wa | | Oddělení
lvl | | Podlaží
co | | Chodba
ro | | Místnost
bd | | Lůžko
ve | | Vozidlo
ho | | Dům
ca | | Skříň
rd | | Silnice
area | | Oblast
jdn | | Správní území
@fhir:location-mode
instance | A particular place | Konkrétní místo
kind | A kind of place | Druh místa
@fhir:composition-attestation-mode
personal | | Osobně | Persönlich | À titre personnel
professional | | Odborně | Fachlich | À titre professionnel
legal | | S právní odpovědností | Rechtsverbindlich | Avec responsabilité légale
official | | Za organizaci | Amtlich | À titre officiel
@fhir:document-relationship-type
replaces | | Nahrazuje | Ersetzt | Remplace
transforms | Is converted from | Vznikl převodem | Umgewandelt aus | Converti depuis
signs | | Podepisuje | Unterzeichnet | Signe
appends | Adds to | Doplňuje | Ergänzt | Complète
@tho:v3-Confidentiality
U | Unrestricted | Bez omezení | Uneingeschränkt | Sans restriction
L | Low | Nízká | Gering | Faible
M | Moderate | Střední | Mittel | Modérée
N | Normal | Běžná | Normal | Normale
R | Restricted | Omezený přístup | Eingeschränkt | Restreinte
V | Very restricted | Přísně omezený přístup | Geheim | Très restreinte
@fhir:list-mode
working | Kept up to date | Průběžně vedený
snapshot | As of now | Stav k danému dni
changes | Changes only | Jen změny
@fhir:device-nametype
udi-label-name | On the UDI label | Na štítku UDI | Auf dem UDI-Etikett | Sur l’étiquette UDI
user-friendly-name | Common name | Běžný název | Gebräuchlicher Name | Nom usuel
patient-reported-name | As the patient calls it | Podle pacienta | Laut Patient/in | Selon le patient
manufacturer-name | Manufacturer’s name for it | Podle výrobce | Laut Hersteller | Selon le fabricant
model-name | Model name | Název modelu | Modellname | Nom du modèle
other | Other | Jiný | Anderer | Autre
@fhir:udi-entry-type
barcode | | Čárový kód
rfid | | RFID
manual | | Opsáno ručně
card | | Z karty implantátu
self-reported | | Podle pacienta
unknown | | Neznámo
@tho:device-status-reason
online | | V provozu
paused | | Pozastaveno
standby | | V pohotovosti
offline | | Odpojeno od sítě
not-ready | | Nepřipraveno
transduc-discon | | Odpojený snímač
hw-discon | | Odpojené zařízení
off | | Vypnuto
`;
