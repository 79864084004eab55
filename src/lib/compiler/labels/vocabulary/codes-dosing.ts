// Model-translated. An empty English column keeps the code system's own display.
export const DOSING_CODES = `
@http://unitsofmeasure.org
s | seconds | sekundy | Sekunden | secondes
min | minutes | minuty | Minuten | minutes
h | hours | hodiny | Stunden | heures
d | days | dny | Tage | jours
wk | weeks | týdny | Wochen | semaines
mo | months | měsíce | Monate | mois
a | years | roky | Jahre | ans
@fhir:days-of-week
mon | | Pondělí | Montag | Lundi
tue | | Úterý | Dienstag | Mardi
wed | | Středa | Mittwoch | Mercredi
thu | | Čtvrtek | Donnerstag | Jeudi
fri | | Pátek | Freitag | Vendredi
sat | | Sobota | Samstag | Samedi
sun | | Neděle | Sonntag | Dimanche
@fhir:event-timing
MORN | | Ráno | Morgens | Le matin
MORN.early | | Časně ráno | Frühmorgens | Tôt le matin
MORN.late | | Dopoledne | Vormittags | En fin de matinée
NOON | | V poledne | Mittags | À midi
AFT | | Odpoledne | Nachmittags | L’après-midi
AFT.early | | Brzy odpoledne | Am frühen Nachmittag | En début d’après-midi
AFT.late | | Pozdě odpoledne | Am späten Nachmittag | En fin d’après-midi
EVE | | Večer | Abends | Le soir
EVE.early | | V podvečer | Am frühen Abend | En début de soirée
EVE.late | | Pozdě večer | Am späten Abend | En fin de soirée
NIGHT | | Na noc | Zur Nacht | La nuit
PHS | After falling asleep | Po usnutí | Nach dem Einschlafen | Après l’endormissement
@tho:v3-TimingEvent
HS | At bedtime | Před spaním | Vor dem Schlafen | Au coucher
WAKE | On waking | Po probuzení | Nach dem Aufwachen | Au réveil
C | With a meal | S jídlem | Zum Essen | Pendant le repas
CM | With breakfast | Se snídaní | Zum Frühstück | Au petit-déjeuner
CD | With lunch | S obědem | Zum Mittagessen | Au repas de midi
CV | With dinner | S večeří | Zum Abendessen | Au repas du soir
AC | Before a meal | Před jídlem | Vor dem Essen | Avant le repas
ACM | Before breakfast | Před snídaní | Vor dem Frühstück | Avant le petit-déjeuner
ACD | Before lunch | Před obědem | Vor dem Mittagessen | Avant le repas de midi
ACV | Before dinner | Před večeří | Vor dem Abendessen | Avant le repas du soir
PC | After a meal | Po jídle | Nach dem Essen | Après le repas
PCM | After breakfast | Po snídani | Nach dem Frühstück | Après le petit-déjeuner
PCD | After lunch | Po obědě | Nach dem Mittagessen | Après le repas de midi
PCV | After dinner | Po večeři | Nach dem Abendessen | Après le repas du soir
@tho:v3-GTSAbbreviation
QD | Once a day | Jednou denně | Einmal täglich | Une fois par jour
BID | Twice a day | Dvakrát denně | Zweimal täglich | Deux fois par jour
TID | Three times a day | Třikrát denně | Dreimal täglich | Trois fois par jour
QID | Four times a day | Čtyřikrát denně | Viermal täglich | Quatre fois par jour
QOD | Every other day | Obden | Jeden zweiten Tag | Un jour sur deux
AM | Every morning | Každé ráno | Jeden Morgen | Chaque matin
PM | Every afternoon | Každé odpoledne | Jeden Nachmittag | Chaque après-midi
Q4H | Every 4 hours | Po 4 hodinách | Alle 4 Stunden | Toutes les 4 heures
Q6H | Every 6 hours | Po 6 hodinách | Alle 6 Stunden | Toutes les 6 heures
@fhir:quantity-comparator
< | | Méně než | Weniger als | Moins de
<= | At most | Nejvýše | Höchstens | Au plus
>= | At least | Nejméně | Mindestens | Au moins
> | | Více než | Mehr als | Plus de
@tho:dose-rate-type
calculated | | Vypočtená | Berechnet | Calculée
ordered | | Ordinovaná | Verordnet | Prescrite
@fhir:CodeSystem/medication-statement-status
active | Taking | Užívá | Wird eingenommen | En cours de prise
completed | | Dobráno | Abgeschlossen | Terminé
intended | To be started | Má začít užívat | Vorgesehen | Prévu
stopped | | Vysazeno | Abgesetzt | Arrêté
on-hold | Paused | Dočasně vysazeno | Pausiert | Suspendu
not-taken | Not taking | Neužívá | Nicht eingenommen | Non pris
@tho:medication-admin-status
completed | Given | Podáno | Verabreicht | Administré
not-done | Not given | Nepodáno | Nicht verabreicht | Non administré
@tho:medicationdispense-status
completed | Handed over | Vydáno | Abgegeben | Remis
@tho:medicationrequest-course-of-therapy
continuous | Long term | Trvalá léčba | Dauertherapie | Traitement au long cours
acute | Short course | Krátkodobá léčba | Akuttherapie | Traitement de courte durée
seasonal | | Sezónní léčba | Saisonal | Saisonnier
@tho:medicationrequest-category tho:medication-statement-category tho:medication-admin-category
inpatient | | Za hospitalizace | Stationär | En hospitalisation
outpatient | | Ambulantně | Ambulant | En ambulatoire
community | | V domácí péči | Zu Hause | À domicile
@tho:medicationrequest-status-reason
altchoice | | Nejprve zkusit jinou léčbu
clarif | | Předpis je třeba upřesnit
drughigh | | Vysoká hladina léku
hospadm | | Přijetí do nemocnice
labint | | Ovlivňuje laboratorní vyšetření
non-avail | | Pacient není k zastižení
preg | | Těhotenství nebo kojení
salg | | Alergie
sddi | | Léková interakce
sdupther | | Duplicitní léčba
sintol | | Podezření na intoleranci
surg | | Plánovaná operace
washout | | Čeká se na odeznění předchozího léku
@tho:reason-medication-given
a | | Bez uvedení důvodu
b | | Podáno podle ordinace
c | | Naléhavý stav
@tho:v3-substanceAdminSubstitution
N | No substitution | Bez záměny | Keine Substitution | Pas de substitution
E | Equivalent | Rovnocenný přípravek | Gleichwertiges Präparat | Produit équivalent
EC | Same composition | Stejné složení | Gleiche Zusammensetzung | Même composition
BC | Another brand | Jiná značka téhož složení | Andere Marke | Autre marque
G | Generic | Generikum | Generikum | Générique
TE | Therapeutic alternative | Terapeutická alternativa | Therapeutische Alternative | Alternative thérapeutique
TB | Therapeutic alternative, branded | Terapeutická alternativa, originál | Therapeutische Alternative, Original | Alternative thérapeutique, original
TG | Therapeutic alternative, generic | Terapeutická alternativa, generikum | Therapeutische Alternative, Generikum | Alternative thérapeutique, générique
F | From the formulary | Podle pozitivního listu | Gemäss Arzneimittelliste | Selon la liste des médicaments
`;
