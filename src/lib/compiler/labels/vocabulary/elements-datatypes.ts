// Model-translated.
export const DATATYPE_ELEMENTS = `
@DomainResource
text | Summary in words | Slovní shrnutí | Zusammenfassung | Résumé en clair
@Address
use | Kind of address | Druh adresy | Art der Adresse | Type d’adresse
type | Postal or physical | Doručovací nebo fyzická | Post- oder Standortadresse | Postale ou physique
text | Address as text | Adresa slovy | Adresse als Text | Adresse en clair
line | Street and number | Ulice a číslo | Strasse und Nummer | Rue et numéro
city | Town | Obec | Ort | Localité
district | District | Okres | Bezirk | District
state | Region | Kraj | Kanton | Canton
postalCode | Postcode | PSČ | PLZ | NPA
country | Country | Stát | Land | Pays
@Address ContactPoint HumanName Identifier
period | Valid | Platnost | Gültigkeit | Validité
@Annotation
text | Note | Poznámka | Bemerkung | Remarque
@Attachment
contentType | File type | Typ souboru | Dateityp | Type de fichier
data | File | Soubor | Datei | Fichier
size | Size in bytes | Velikost v bajtech | Grösse in Bytes | Taille en octets
hash | Checksum | Kontrolní součet | Prüfsumme | Somme de contrôle
creation | Created | Vytvořeno | Erstellt am | Créé le
@CodeableConcept
coding | Code | Kód | Code | Code
text | In words | Slovy | In Worten | En clair
@Coding
system | Code list | Číselník | Codeliste | Liste de codes
version | Version of the list | Verze číselníku | Version der Liste | Version de la liste
display | Name | Název | Bezeichnung | Libellé
userSelected | Chosen by the author | Vybráno autorem | Selbst ausgewählt | Choisi par l’auteur
@ContactPoint
system | Kind of contact | Druh kontaktu | Kontaktart | Type de contact
value | Number or address | Číslo nebo adresa | Nummer oder Adresse | Numéro ou adresse
use | Used for | Použití | Verwendung | Usage
rank | Order of preference | Pořadí | Reihenfolge | Ordre de préférence
@ContactDetail
name | Name | Jméno | Name | Nom
@Dosage
sequence | Order | Pořadí | Reihenfolge | Ordre
text | Dosage in words | Dávkování slovy | Dosierung in Worten | Posologie en clair
additionalInstruction | Further instruction | Doplňující pokyn | Zusätzliche Anweisung | Instruction complémentaire
patientInstruction | Instructions for the patient | Pokyny pro pacienta | Anwendungshinweise | Instructions pour le patient
timing | When to take | Kdy užívat | Einnahmezeit | Moment de la prise
asNeeded[x] | As needed | Dle potřeby | Bei Bedarf | En réserve
site | Site of administration | Místo podání | Applikationsort | Site d’administration
method | How to give | Způsob podání | Art der Anwendung | Mode d’administration
doseAndRate doseAndRate.dose[x] | Dose | Dávka | Dosis | Dose
doseAndRate.type | Kind of dose | Druh dávky | Art der Dosis | Type de dose
doseAndRate.rate[x] | Rate | Rychlost podání | Laufrate | Débit
maxDosePerPeriod | Maximum dose in a period | Nejvyšší dávka za období | Höchstdosis pro Zeitraum | Dose maximale par période
maxDosePerAdministration | Maximum single dose | Nejvyšší jednotlivá dávka | Höchste Einzeldosis | Dose unitaire maximale
maxDosePerLifetime | Maximum lifetime dose | Nejvyšší celoživotní dávka | Höchste Lebenszeitdosis | Dose maximale à vie
@HumanName
use | Kind of name | Druh jména | Art des Namens | Type de nom
text | Full name | Celé jméno | Vollständiger Name | Nom complet
family | Surname | Příjmení | Nachname | Nom
given | Given name | Jméno | Vorname | Prénom
prefix | Title before the name | Titul před jménem | Titel | Titre
suffix | Title after the name | Titul za jménem | Namenszusatz | Suffixe
@Identifier
use | Used as | Použití | Verwendung | Usage
type | Kind of identifier | Druh identifikátoru | Art der Kennung | Type d’identifiant
system | Register | Evidence | Register | Registre
value | Number | Číslo | Nummer | Numéro
assigner | Issued by | Vydal | Ausgestellt von | Émis par
@Meta
versionId | Version | Verze | Version | Version
lastUpdated | Last changed | Poslední změna | Zuletzt geändert | Dernière modification
profile | Standard followed | Použitý standard | Befolgter Standard | Norme suivie
security | Confidentiality | Důvěrnost | Vertraulichkeit | Confidentialité
tag | Tag | Štítek | Markierung | Étiquette
@Money
value | Amount | Částka | Betrag | Montant
currency | Currency | Měna | Währung | Monnaie
@Narrative
status | Origin of the text | Původ textu | Herkunft des Textes | Origine du texte
div | Text | Text | Text | Texte
@Period
start | From | Od | Von | Du
end | To | Do | Bis | Au
@Quantity
comparator | More or less than | Více nebo méně než | Mehr oder weniger als | Plus ou moins de
unit | Unit | Jednotka | Einheit | Unité
system | List of units | Soustava jednotek | Einheitensystem | Système d’unités
code | Unit code | Kód jednotky | Einheitencode | Code de l’unité
@Range
low | From | Od | Von | De
high | To | Do | Bis | À
@Ratio
numerator | Amount | Množství | Menge | Quantité
denominator | Per | Na | Pro | Par
@Reference
type | Kind of record | Druh záznamu | Art des Eintrags | Type d’entrée
display | Name | Název | Bezeichnung | Libellé
@SampledData
origin | Zero value | Nulová hodnota
period | Milliseconds between samples | Milisekund mezi vzorky
factor | Multiplier | Násobitel
lowerLimit | Lower limit of detection | Dolní mez detekce
upperLimit | Upper limit of detection | Horní mez detekce
dimensions | Values in each sample | Počet hodnot ve vzorku
data | Measured values | Naměřené hodnoty
@Signature
type | Purpose of the signature | Účel podpisu | Zweck der Unterschrift | Objet de la signature
when | Signed on | Podepsáno | Unterschrieben am | Signé le
who | Signed by | Podepsal(a) | Unterschrieben von | Signé par
targetFormat | Format of what was signed | Formát podepsaného obsahu | Format des Inhalts | Format du contenu signé
sigFormat | Format of the signature | Formát podpisu | Format der Unterschrift | Format de la signature
data | Signature | Podpis | Unterschrift | Signature
@Timing
event | Date and time | Datum a čas | Datum und Uhrzeit | Date et heure
repeat | Schedule | Rozpis | Schema | Schéma
code | Usual schedule | Obvyklé schéma | Übliches Schema | Schéma usuel
@Timing.repeat
bounds[x] | For how long | Po jakou dobu | Zeitraum | Durée du traitement
count | Times in all | Celkový počet | Anzahl insgesamt | Nombre total
countMax | Times in all, at most | Celkový počet nejvýše | Anzahl höchstens | Nombre total maximal
duration | Each one lasts | Délka jednoho podání | Dauer einer Gabe | Durée d’une prise
durationMax | Each one lasts at most | Délka podání nejvýše | Dauer höchstens | Durée maximale
durationUnit | Unit of duration | Jednotka délky | Einheit der Dauer | Unité de durée
frequency | How many times | Kolikrát | Wie oft | Combien de fois
frequencyMax | How many times at most | Nejvýše kolikrát | Wie oft höchstens | Combien de fois au plus
period | In every | Za dobu | Pro Zeitraum | Par période de
periodMax | In at most | Za dobu nejvýše | Pro Zeitraum höchstens | Par période d’au plus
periodUnit | Unit of time | Jednotka času | Zeiteinheit | Unité de temps
timeOfDay | Time of day | Čas | Uhrzeit | Heure
when | Part of the day | Denní doba | Tageszeit | Moment de la journée
offset | Minutes before or after | Minut před nebo po | Minuten davor oder danach | Minutes avant ou après
@Expression
expression | Formula | Výraz
@RelatedArtifact
label | Label | Označení
display | Name | Název
citation | Citation | Citace
document | Document | Dokument
resource | Linked record | Propojený záznam
@DataRequirement ParameterDefinition
profile | Standard followed | Použitý standard
@DataRequirement
subject[x] | About | Týká se
mustSupport | Data needed | Potřebné údaje
codeFilter | Selection by code | Výběr podle kódu
dateFilter | Selection by date | Výběr podle data
codeFilter.path dateFilter.path sort.path | Field | Údaj
codeFilter.searchParam dateFilter.searchParam | Search criterion | Kritérium hledání
codeFilter.valueSet | Code list | Číselník
limit | At most | Nejvýše
sort | Sorting | Řazení
sort.direction | Direction | Směr
@ParameterDefinition
min | At least | Nejméně
max | At most | Nejvýše
documentation | Description | Popis
@TriggerDefinition
timing[x] | When | Kdy
data | Triggering data | Spouštěcí údaje
condition | Only if | Podmínka
`;
