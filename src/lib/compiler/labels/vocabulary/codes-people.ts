// Model-translated. An empty English column keeps the code system's own display.
export const PEOPLE_CODES = `
@fhir:administrative-gender
male | | Muž | Männlich | Masculin
female | | Žena | Weiblich | Féminin
other | | Jiné | Anderes | Autre
unknown | | Neznámé | Unbekannt | Inconnu
@fhir:name-use
usual | | Běžně užívané | Gebräuchlich | Usuel
official | | Úřední | Amtlich | Officiel
temp | Temporary | Dočasné | Vorläufig | Temporaire
nickname | | Přezdívka | Spitzname | Surnom
anonymous | | Anonymní | Anonym | Anonyme
old | Former | Dřívější | Früher | Ancien
maiden | Birth name | Rodné | Ledigname | Nom de naissance
@fhir:contact-point-system
phone | | Telefon | Telefon | Téléphone
fax | | Fax | Fax | Fax
email | | E-mail | E-Mail | E-mail
pager | | Pager | Pager | Bip
url | Website | Web | Webseite | Site web
sms | | SMS | SMS | SMS
other | | Jiný | Anderes | Autre
@fhir:contact-point-use
home | | Domů | Privat | Privé
work | | Do práce | Geschäftlich | Professionnel
temp | Temporary | Dočasný | Vorübergehend | Temporaire
old | Former | Dřívější | Früher | Ancien
mobile | | Mobil | Mobil | Mobile
@fhir:address-use
home | | Bydliště | Wohnadresse | Domicile
work | | Pracoviště | Arbeitsadresse | Travail
temp | | Přechodná | Vorübergehend | Temporaire
old | Former | Dřívější | Früher | Ancienne
billing | | Fakturační | Rechnungsadresse | Facturation
@fhir:address-type
postal | | Doručovací | Postadresse | Postale
physical | | Fyzická | Standort | Physique
both | | Doručovací i fyzická | Postadresse und Standort | Postale et physique
@fhir:identifier-use
usual | | Běžný | Gebräuchlich | Usuel
official | | Úřední | Amtlich | Officiel
temp | Temporary | Dočasný | Vorläufig | Temporaire
secondary | | Vedlejší | Sekundär | Secondaire
old | Former | Dřívější | Früher | Ancien
@fhir:link-type
replaced-by | | Nahrazen záznamem
replaces | | Nahrazuje záznam
refer | | Odkazuje na hlavní záznam
seealso | | Viz také
@tho:v3-MaritalStatus
A | | Manželství prohlášeno za neplatné | Ehe ungültig erklärt | Mariage annulé
D | | Rozvedený/á | Geschieden | Divorcé(e)
I | | V rozvodovém řízení | In Scheidung | En instance de divorce
L | | Soudně odloučený/á | Gerichtlich getrennt | Séparé(e) légalement
M | | Ženatý / vdaná | Verheiratet | Marié(e)
P | | V polygamním svazku | Polygam | Polygame
S | | Svobodný/á | Ledig | Célibataire
T | | Druh / družka | In Partnerschaft | En partenariat
U | | Nežije v manželství | Unverheiratet | Non marié(e)
W | | Vdovec / vdova | Verwitwet | Veuf / veuve
@tho:v2-0131
C | | Kontakt pro případ nouze | Notfallkontakt | Contact d’urgence
E | | Zaměstnavatel | Arbeitgeber | Employeur
F | | Státní úřad | Bundesbehörde | Autorité fédérale
I | | Pojišťovna | Versicherung | Assurance
N | | Nejbližší příbuzný | Nächste Angehörige | Proche parent
S | | Krajský úřad | Kantonale Behörde | Autorité cantonale
U | | Neznámý | Unbekannt | Inconnu
O | | Jiný | Anderer | Autre
@tho:v3-RoleCode
FAMMEMB | | Člen rodiny | Familienmitglied | Membre de la famille
MTH | | Matka | Mutter | Mère
FTH | | Otec | Vater | Père
PRN | | Rodič | Elternteil | Parent
CHILD | | Dítě | Kind | Enfant
DAUC | | Dcera | Tochter | Fille
SONC | | Syn | Sohn | Fils
SPS | | Manžel / manželka | Ehepartner | Conjoint
HUSB | | Manžel | Ehemann | Époux
WIFE | | Manželka | Ehefrau | Épouse
DOMPART | | Druh / družka | Lebenspartner | Partenaire
SIB | | Sourozenec | Geschwister | Frère ou sœur
BRO | | Bratr | Bruder | Frère
SIS | | Sestra | Schwester | Sœur
GRPRN | | Prarodič | Grosselternteil | Grand-parent
GRMTH | | Babička | Grossmutter | Grand-mère
GRFTH | | Dědeček | Grossvater | Grand-père
GRNDCHILD | | Vnouče | Enkelkind | Petit-enfant
AUNT | | Teta | Tante | Tante
UNCLE | | Strýc | Onkel | Oncle
FRND | | Přítel / přítelkyně | Freund/in | Ami(e)
NBOR | | Soused | Nachbar/in | Voisin(e)
GUARD | | Opatrovník | Beistand | Curateur
AMB | | Sanitní vůz
HOSP | | Nemocnice
ER | | Urgentní příjem
ICU | | Jednotka intenzivní péče
ACC | | Místo nehody
PTRES | | Bydliště pacienta
@tho:v2-0203
PPN | | Cestovní pas | Reisepass | Passeport
DL | | Řidičský průkaz | Führerausweis | Permis de conduire
MR | | Číslo zdravotnické dokumentace | Patientennummer | Numéro de dossier
NI | | Národní identifikátor osoby | Nationale Personennummer | Identifiant national
PRN | | Číslo poskytovatele | Leistungserbringernummer | Numéro de prestataire
MD | | Číslo lékařské licence | Arztnummer | Numéro de médecin
TAX | | Daňové identifikační číslo | Steuernummer | Numéro fiscal
SB | | Číslo sociálního pojištění | Sozialversicherungsnummer | Numéro d’assurance sociale
VN | | Číslo návštěvy | Fallnummer | Numéro de séjour
ACSN | | Přírůstkové číslo
PLAC | | Číslo žádanky u žadatele
FILL | | Číslo žádanky u zpracovatele
SNO | | Výrobní číslo | Seriennummer | Numéro de série
BRN | | Číslo v plemenné knize | Zuchtregisternummer | Numéro d’élevage
MCN | | Číslo mikročipu | Mikrochipnummer | Numéro de puce
EN | | Číslo zaměstnavatele | Arbeitgebernummer | Numéro d’employeur
NIIP | | Číslo pojišťovny | Versicherernummer | Numéro d’assureur
DR | | Číslo dárce | Spendernummer | Numéro de donneur
UDI | | Identifikátor prostředku (UDI) | Produktkennung (UDI) | Identifiant du dispositif (UDI)
JHN | | Regionální číslo pacienta | Regionale Gesundheitsnummer | Numéro de santé régional
@tho:contactentity-type
BILL | | Fakturace | Rechnungswesen | Facturation
ADMIN | | Administrativa | Verwaltung | Administration
HR | | Personální oddělení | Personalwesen | Ressources humaines
PAYOR | | Styk s pojišťovnami | Kostenträger | Payeurs
PATINF | | Informace pro pacienty | Patientenauskunft | Information des patients
PRESS | | Styk s médii | Presse | Presse
@tho:subscriber-relationship
self | | Sám pojištěnec
child | | Dítě
parent | | Rodič
spouse | | Manžel / manželka
common | | Druh / družka
injured | | Poškozený
other | | Jiný
@tho:coverage-selfpay
pay | Self-pay | Samoplátce | Selbstzahler | À ses frais
`;
