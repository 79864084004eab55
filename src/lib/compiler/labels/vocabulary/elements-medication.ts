// Model-translated.
export const MEDICATION_ELEMENTS = `
@Medication
code | Medicine | Léčivý přípravek | Arzneimittel | Médicament
form | Dose form | Léková forma | Darreichungsform | Forme galénique
amount | Pack size | Velikost balení | Packungsgrösse | Taille de l’emballage
ingredient | Ingredient | Složení | Inhaltsstoff | Composant
ingredient.item[x] | Substance | Látka | Wirkstoff | Substance
ingredient.isActive | Active substance | Léčivá látka | Ist Wirkstoff | Principe actif
ingredient.strength | Strength | Síla | Stärke | Dosage
batch | Batch | Šarže | Charge | Lot
@MedicationRequest MedicationDispense
dosageInstruction | Dosage | Dávkování | Dosierung | Posologie
substitution | Substitution | Záměna přípravku | Substitution | Substitution
@MedicationRequest MedicationStatement MedicationAdministration
reasonCode | Indication | Indikace | Behandlungsgrund | Indication
@MedicationRequest
identifier | Prescription number | Číslo předpisu | Verordnungsnummer | Numéro de prescription
doNotPerform | Do not give | Nepodávat | Nicht verabreichen | Ne pas administrer
reported[x] | Reported by someone else | Údaj z druhé ruky | Von Dritten berichtet | Rapporté par un tiers
authoredOn | Prescribed on | Předepsáno | Verordnet am | Prescrit le
requester | Prescriber | Předepisující lékař | Verordnet von | Prescripteur
performer | To be given by | Má podat | Zu verabreichen von | À administrer par
courseOfTherapyType | Short or long term | Krátkodobá nebo trvalá léčba | Therapieart | Type de traitement
dispenseRequest | To be dispensed | K výdeji | Abgabe | Remise
substitution.allowed[x] | Substitution allowed | Záměna povolena | Substitution erlaubt | Substitution autorisée
priorPrescription | Previous prescription | Předchozí předpis | Frühere Verordnung | Prescription précédente
@MedicationRequest.dispenseRequest
initialFill | First supply | První výdej | Erstabgabe | Première remise
dispenseInterval | Least time between supplies | Nejkratší odstup výdejů | Mindestabstand der Abgaben | Intervalle minimal entre remises
validityPeriod | Prescription valid | Platnost předpisu | Gültigkeit des Rezepts | Validité de l’ordonnance
numberOfRepeatsAllowed | Repeats | Počet opakování | Wiederholungen | Renouvellements
quantity | Quantity to dispense | Množství k výdeji | Abzugebende Menge | Quantité à remettre
expectedSupplyDuration | Supply for | Zásoba na dobu | Reicht für | Durée couverte
performer | Pharmacy | Lékárna | Apotheke | Pharmacie
@MedicationStatement
context | Visit or stay | Návštěva nebo pobyt | Behandlungsfall | Consultation ou séjour
effective[x] | Period of use | Doba užívání | Einnahmezeitraum | Période de prise
dateAsserted | Recorded on | Zaznamenáno | Erfasst am | Saisi le
informationSource | Stated by | Zdroj údaje | Angegeben von | Déclaré par
dosage | Dosage | Dávkování | Dosierung | Posologie
@MedicationDispense
performer | Dispensed by | Vydal(a) | Abgegeben von | Remis par
authorizingPrescription | Prescription | Předpis | Verordnung | Prescription
type | Kind of supply | Druh výdeje | Art der Abgabe | Type de remise
quantity | Quantity dispensed | Vydané množství | Abgegebene Menge | Quantité remise
daysSupply | Days supplied | Zásoba na počet dní | Reicht für Tage | Jours couverts
whenPrepared | Prepared | Připraveno | Vorbereitet am | Préparé le
whenHandedOver | Handed over | Vydáno | Abgegeben am | Remis le
destination | Sent to | Odesláno kam | Geliefert an | Livré à
receiver | Collected by | Převzal(a) | Entgegengenommen von | Retiré par
substitution.wasSubstituted | Was substituted | Přípravek zaměněn | Substituiert | Substitué
substitution.responsibleParty | Decided by | O záměně rozhodl(a) | Entschieden von | Décidé par
@MedicationAdministration
effective[x] | Given at | Čas podání | Verabreicht am | Administré le
performer | Given by | Podal(a) | Verabreicht von | Administré par
request | Order | Ordinace | Verordnung | Prescription
dosage | Dose given | Podaná dávka | Verabreichte Dosis | Dose administrée
dosage.text | Dose in words | Dávka slovy | Dosis in Worten | Dose en clair
dosage.site | Site of administration | Místo podání | Applikationsort | Site d’administration
dosage.method | How it was given | Způsob podání | Art der Anwendung | Mode d’administration
dosage.dose | Dose | Dávka | Dosis | Dose
dosage.rate[x] | Rate | Rychlost podání | Laufrate | Débit
@Substance
code ingredient.substance[x] | Substance | Látka | Substanz | Substance
instance | Package | Balení | Packung | Emballage
ingredient | Ingredient | Složka | Bestandteil | Composant
`;
