// Model-translated. An empty English column keeps the code system's own display.
export const FINDING_CODES = `
@tho:condition-clinical tho:allergyintolerance-clinical
active | | Trvá | Aktiv | Actif
inactive | | Neaktivní | Inaktiv | Inactif
resolved | | Odeznělo | Abgeklungen | Résolu
@tho:condition-clinical
recurrence | | Recidiva | Rezidiv | Récidive
relapse | | Relaps | Rückfall | Rechute
remission | | Remise | Remission | Rémission
@tho:condition-ver-status tho:allergyintolerance-verification
unconfirmed | | Nepotvrzeno | Unbestätigt | Non confirmé
confirmed | | Potvrzeno | Bestätigt | Confirmé
refuted | Ruled out | Vyloučeno | Ausgeschlossen | Exclu
entered-in-error | Entered in error | Zapsáno omylem | Irrtümlich erfasst | Saisi par erreur
@tho:condition-ver-status
provisional | | Pracovní | Verdacht | Provisoire
differential | | Diferenciální | Differenzialdiagnose | Différentiel
@tho:condition-category
problem-list-item | Ongoing problem | Dlouhodobý problém
encounter-diagnosis | Diagnosis of this visit | Diagnóza tohoto ošetření
@fhir:allergy-intolerance-category
food | | Potravina | Nahrungsmittel | Aliment
medication | | Léčivo | Arzneimittel | Médicament
environment | | Prostředí | Umwelt | Environnement
biologic | | Biologický přípravek | Biologikum | Produit biologique
@fhir:allergy-intolerance-criticality
low | Low risk | Nízké riziko | Geringes Risiko | Risque faible
high | High risk | Vysoké riziko | Hohes Risiko | Risque élevé
unable-to-assess | Can’t be assessed | Nelze posoudit | Nicht beurteilbar | Non évaluable
@fhir:allergy-intolerance-type
allergy | | Alergie | Allergie | Allergie
intolerance | | Intolerance | Intoleranz | Intolérance
@fhir:reaction-event-severity
mild | | Mírná | Leicht | Légère
moderate | | Střední | Mittel | Modérée
severe | | Těžká | Schwer | Sévère
@http://snomed.info/sct
255604002 | | Mírná | Leicht | Légère
6736007 | Moderate | Střední | Mittel | Modérée
24484000 | | Těžká | Schwer | Sévère
7771000 | Left | Vlevo | Links | Gauche
24028007 | Right | Vpravo | Rechts | Droite
51440002 | Both sides | Oboustranně | Beidseits | Bilatéral
@fhir:detectedissue-severity
high | | Vysoká
moderate | | Střední
low | | Nízká
@fhir:flag-priority-code
PN | | Bez výstrahy
PL | | Nízká
PM | | Střední
PH | | Vysoká
@tho:flag-category
diet | | Dieta
drug | | Léky
lab | | Laboratoř
admin | | Administrativa
contact | | Kontakt s pacientem
clinical | | Klinické
behavioral | | Chování
research | | Výzkum
advance-directive | | Dříve vyslovené přání
safety | | Bezpečnost
@tho:observation-category
social-history | | Sociální anamnéza
vital-signs | | Vitální funkce
imaging | | Zobrazování
laboratory | | Laboratoř
procedure | | Výkon
survey | | Škála nebo dotazník
exam | | Fyzikální vyšetření
therapy | | Terapie
activity | | Pohybová aktivita
@tho:v3-ObservationInterpretation
N | | V normě | Normal | Normal
A | | Mimo normu | Auffällig | Anormal
AA | | Kriticky mimo normu | Kritisch | Critique
H | | Zvýšeno | Erhöht | Élevé
HH | | Kriticky zvýšeno | Kritisch erhöht | Très élevé
L | | Sníženo | Erniedrigt | Bas
LL | | Kriticky sníženo | Kritisch erniedrigt | Très bas
POS | | Pozitivní | Positiv | Positif
NEG | | Negativní | Negativ | Négatif
DET | | Zjištěno | Nachgewiesen | Détecté
ND | | Nezjištěno | Nicht nachgewiesen | Non détecté
B | | Zlepšení | Besser | Amélioration
W | | Zhoršení | Schlechter | Aggravation
S | | Citlivý | Sensibel | Sensible
R | | Rezistentní | Resistent | Résistant
@tho:referencerange-meaning
normal | | Norma | Normbereich | Norme
recommended | | Doporučené | Empfohlen | Recommandé
treatment | | Při léčbě | Unter Behandlung | Sous traitement
therapeutic | | Terapeutické | Therapeutisch | Thérapeutique
pre | | Před podáním | Vor der Gabe | Avant la prise
post | | Po podání | Nach der Gabe | Après la prise
pre-puberty | | Před pubertou | Vor der Pubertät | Avant la puberté
follicular | | Folikulární fáze | Follikelphase | Phase folliculaire
midcycle | | Uprostřed cyklu | Zyklusmitte | Milieu du cycle
luteal | | Luteální fáze | Lutealphase | Phase lutéale
postmenopausal | | Po menopauze | Postmenopause | Postménopause
@tho:data-absent-reason
unknown | | Neznámo | Unbekannt | Inconnu
asked-unknown | Asked, not known | Dotázaný neví | Erfragt, unbekannt | Demandé, inconnu
temp-unknown | Not yet known | Zatím neznámo | Noch unbekannt | Pas encore connu
not-asked | Not asked | Nezjišťováno | Nicht erfragt | Non demandé
asked-declined | Declined to say | Odmítl(a) sdělit | Auskunft verweigert | Refus de répondre
masked | Withheld | Utajeno | Verborgen | Masqué
not-applicable | Not applicable | Netýká se | Nicht zutreffend | Sans objet
unsupported | Not recorded by the source | Zdroj údaj nevede | Nicht geführt | Non géré
as-text | Given in the text | Uvedeno v textu | Im Text angegeben | Indiqué dans le texte
error | Measurement failed | Měření se nezdařilo | Fehler | Erreur
not-a-number | Not a number | Není číslo | Keine Zahl | Pas un nombre
negative-infinity | Too low to measure | Neměřitelně nízké | Nicht messbar tief | Trop bas pour être mesuré
positive-infinity | Too high to measure | Neměřitelně vysoké | Nicht messbar hoch | Trop élevé pour être mesuré
not-performed | Not done | Neprovedeno | Nicht durchgeführt | Non réalisé
not-permitted | Not permitted | Nepovoleno | Nicht zulässig | Non autorisé
@tho:v3-NullFlavor
UNK | Unknown | Neznámo | Unbekannt | Inconnu
OTH | Other | Jiné | Anderes | Autre
NI | No information | Bez informace | Keine Angabe | Pas d’information
NA | Not applicable | Netýká se | Nicht zutreffend | Sans objet
@tho:list-empty-reason
nilknown | None known | Nic není známo | Nichts bekannt | Rien de connu
notasked | Not asked | Nezjišťováno | Nicht erfragt | Non demandé
withheld | Withheld | Nesděleno | Zurückgehalten | Non communiqué
unavailable | Not available | Nelze zjistit | Nicht verfügbar | Indisponible
notstarted | Not started | Dosud nezpracováno | Nicht begonnen | Non commencé
closed | Closed | Uzavřeno | Abgeschlossen | Clos
`;
