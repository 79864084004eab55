// Model-translated.
export const TYPES = `
AllergyIntolerance | Allergy | Alergie | Allergie | Allergie
Appointment | Appointment | Objednaný termín | Termin | Rendez-vous
Basic | Other record | Jiný záznam | Anderer Eintrag | Autre entrée
Binary Attachment base64Binary | File | Soubor | Datei | Fichier
BodyStructure | Body site | Místo na těle | Körperstelle | Site du corps
Bundle Composition | Document | Dokument | Dokument | Document
CarePlan | Care plan | Plán péče | Behandlungsplan | Plan de soins
CareTeam | Care team | Tým péče | Behandlungsteam | Équipe soignante
ClinicalImpression | Clinical assessment | Klinické hodnocení | Klinische Beurteilung | Évaluation clinique
Communication | Message | Sdělení | Mitteilung | Message
Condition | Diagnosis | Diagnóza | Diagnose | Diagnostic
Consent | Consent or advance directive | Souhlas nebo dříve vyslovené přání | Einwilligung | Consentement
Contract | Contract | Smlouva | Vertrag | Contrat
Coverage | Insurance | Pojištění | Versicherung | Assurance
DetectedIssue | Problem detected | Zjištěný problém | Erkanntes Problem | Problème détecté
Device | Device | Zdravotnický prostředek | Medizinprodukt | Dispositif médical
DeviceMetric | Device setting or channel | Nastavení nebo kanál přístroje | Gerätekanal | Canal de l’appareil
DeviceRequest | Device order | Poukaz na prostředek | Verordnung eines Medizinprodukts | Prescription de dispositif
DeviceUseStatement | Device in use | Používaný prostředek | Verwendetes Medizinprodukt | Dispositif utilisé
DiagnosticReport | Examination report | Zpráva z vyšetření | Befundbericht | Rapport d’examen
DocumentReference | Attached document | Přiložený dokument | Beigefügtes Dokument | Document joint
Encounter | Visit or stay | Návštěva nebo pobyt | Behandlungsfall | Consultation ou séjour
Endpoint | Electronic address | Elektronická adresa | Elektronische Adresse | Adresse électronique
EpisodeOfCare | Episode of care | Epizoda péče | Behandlungsepisode | Épisode de soins
FamilyMemberHistory | Illness in the family | Onemocnění v rodině | Familienanamnese | Antécédent familial
Flag | Alert | Upozornění | Warnhinweis | Alerte
Goal | Goal | Cíl | Ziel | Objectif
Group | Group | Skupina | Gruppe | Groupe
HealthcareService | Health service | Zdravotní služba | Gesundheitsangebot | Service de santé
ImagingStudy | Imaging | Zobrazovací vyšetření | Bildgebung | Imagerie
Immunization | Vaccination | Očkování | Impfung | Vaccination
ImmunizationRecommendation | Recommended vaccination | Doporučené očkování | Impfempfehlung | Vaccination recommandée
List | List | Seznam | Liste | Liste
Location | Place | Místo | Ort | Lieu
Media | Picture or recording | Snímek nebo nahrávka | Bild oder Aufnahme | Image ou enregistrement
Medication | Medicine | Léčivý přípravek | Arzneimittel | Médicament
MedicationAdministration | Medicine given | Podaný lék | Verabreichtes Arzneimittel | Médicament administré
MedicationDispense | Medicine dispensed | Vydaný lék | Abgegebenes Arzneimittel | Médicament remis
MedicationRequest | Medicine prescribed | Předepsaný lék | Verordnetes Arzneimittel | Médicament prescrit
MedicationStatement | Medicine taken | Užívaný lék | Eingenommenes Arzneimittel | Médicament pris
NutritionOrder | Diet | Dieta | Ernährungsverordnung | Régime
Observation | Finding or measurement | Nález nebo měření | Befund oder Messung | Constat ou mesure
Organization | Organisation | Organizace | Organisation | Organisation
Patient | Patient | Pacient | Patient/in | Patient(e)
Practitioner | Health professional | Zdravotník | Gesundheitsfachperson | Professionnel de la santé
PractitionerRole | Health professional and workplace | Zdravotník a pracoviště | Fachperson und Institution | Professionnel et institution
Procedure | Procedure | Výkon | Eingriff | Intervention
Provenance | Origin of the record | Původ záznamu | Herkunft des Eintrags | Origine de l’entrée
QuestionnaireResponse | Completed questionnaire | Vyplněný dotazník | Ausgefüllter Fragebogen | Questionnaire rempli
RelatedPerson | Relative or other person | Blízká nebo jiná osoba | Bezugsperson | Proche
RiskAssessment | Risk assessment | Hodnocení rizika | Risikobeurteilung | Évaluation du risque
ServiceRequest | Request | Žádanka | Auftrag | Demande
Specimen | Specimen | Vzorek | Probe | Échantillon
Substance | Substance | Látka | Substanz | Substance
Task | Task | Úkol | Aufgabe | Tâche
boolean | Yes or no | Ano nebo ne | Ja oder nein | Oui ou non
integer positiveInt unsignedInt Count | Whole number | Celé číslo | Ganze Zahl | Nombre entier
decimal | Number | Číslo | Zahl | Nombre
string markdown Narrative | Text | Text | Text | Texte
date | Date | Datum | Datum | Date
dateTime instant | Date and time | Datum a čas | Datum und Uhrzeit | Date et heure
time | Time | Čas | Uhrzeit | Heure
uri url canonical | Link | Odkaz | Link | Lien
id oid uuid Identifier | Identifier | Identifikátor | Kennung | Identifiant
code Coding CodeableConcept | From a list | Ze seznamu | Aus einer Liste | Dans une liste
Address | Address | Adresa | Adresse | Adresse
Age | Age | Věk | Alter | Âge
Annotation | Note | Poznámka | Bemerkung | Remarque
ContactPoint ContactDetail | Contact | Kontakt | Kontakt | Contact
Distance | Distance | Vzdálenost | Entfernung | Distance
Dosage | Dosage | Dávkování | Dosierung | Posologie
Duration | Duration | Trvání | Dauer | Durée
Extension | Further detail | Další údaj | Weitere Angabe | Autre donnée
HumanName | Name | Jméno | Name | Nom
Money | Amount of money | Částka | Betrag | Montant
Period | Period | Období | Zeitraum | Période
Quantity SimpleQuantity | Value with a unit | Hodnota s jednotkou | Wert mit Einheit | Valeur avec unité
Range | Range | Rozmezí | Bereich | Intervalle
Ratio | Ratio | Poměr | Verhältnis | Rapport
Reference | Record | Záznam | Eintrag | Entrée
SampledData | Curve | Křivka | Kurve | Courbe
Signature | Signature | Podpis | Unterschrift | Signature
Timing | Schedule | Rozpis | Schema | Schéma
`;
