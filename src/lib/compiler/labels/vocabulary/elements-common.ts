// Model-translated. By an element's last name, wherever no table has its whole path.
export const COMMON_ELEMENTS = `
id | Internal name | Interní označení | Interne Kennung | Identifiant interne
meta | About this record | Údaje o záznamu | Angaben zum Eintrag | À propos de l’entrée
implicitRules | Special rules | Zvláštní pravidla | Besondere Regeln | Règles particulières
language | Language | Jazyk | Sprache | Langue
text | Text | Text | Text | Texte
contained | Enclosed records | Vložené záznamy | Enthaltene Einträge | Entrées incluses
extension | Further details | Další údaje | Weitere Angaben | Autres données
modifierExtension | Details that change the meaning | Údaje měnící význam | Angaben, die den Sinn ändern | Données modifiant le sens
identifier | Identifier | Identifikátor | Kennung | Identifiant
active | In use | Platný záznam | Aktiv | Actif
status | Status | Stav | Status | Statut
statusReason statusReason[x] | Reason for the status | Důvod stavu | Grund für den Status | Motif du statut
type | Type | Typ | Art | Type
category | Category | Kategorie | Kategorie | Catégorie
code | Code | Kód | Code | Code
name | Name | Název | Name | Nom
title | Title | Název | Titel | Titre
description | Description | Popis | Beschreibung | Description
note comment | Note | Poznámka | Bemerkung | Remarque
subject patient | Patient | Pacient | Patient/in | Patient(e)
encounter context | Visit or stay | Návštěva nebo pobyt | Behandlungsfall | Consultation ou séjour
period | Period | Období | Zeitraum | Période
date dateTime | Date | Datum | Datum | Date
time time[x] | Time | Čas | Zeit | Heure
effective[x] occurrence[x] occurred[x] | When | Kdy | Zeitpunkt | Date et heure
author author[x] | Author | Autor | Verfasst von | Auteur
authoredOn | Written on | Vystaveno | Ausgestellt am | Rédigé le
created created[x] | Created | Vytvořeno | Erstellt am | Créé le
issued | Issued | Vydáno | Ausgegeben am | Émis le
recorded recordedDate recordedOn | Recorded on | Zaznamenáno | Erfasst am | Saisi le
recorder | Recorded by | Zaznamenal(a) | Erfasst von | Saisi par
asserter | Stated by | Uvedl(a) | Angegeben von | Déclaré par
requester | Requested by | Žadatel | Angefordert von | Demandé par
performer | Performed by | Provedl(a) | Durchgeführt von | Réalisé par
performerType | Kind of performer | Kdo má provést | Art der ausführenden Person | Type d’exécutant
actor who | Who | Kdo | Wer | Qui
function role | Role | Role | Rolle | Rôle
onBehalfOf | On behalf of | Jménem | Im Auftrag von | Pour le compte de
organization | Organisation | Organizace | Organisation | Organisation
managingOrganization | Responsible organisation | Spravující organizace | Zuständige Organisation | Organisation responsable
location | Place | Místo | Ort | Lieu
address | Address | Adresa | Adresse | Adresse
telecom | Phone or e-mail | Telefon nebo e-mail | Telefon oder E-Mail | Téléphone ou e-mail
contact | Contact | Kontakt | Kontakt | Contact
endpoint | Electronic address | Elektronická adresa | Elektronische Adresse | Adresse électronique
gender sex | Sex | Pohlaví | Geschlecht | Sexe
birthDate | Date of birth | Datum narození | Geburtsdatum | Date de naissance
photo | Photograph | Fotografie | Foto | Photo
relationship | Relationship | Vztah | Beziehung | Lien
reason reasonCode | Reason | Důvod | Grund | Motif
reasonReference | Related diagnosis or finding | Související diagnóza nebo nález | Zugehörige Diagnose | Diagnostic associé
basedOn | Based on | Na základě | Grundlage | Sur la base de
partOf | Part of | Součást | Teil von | Fait partie de
replaces | Replaces | Nahrazuje | Ersetzt | Remplace
derivedFrom | Derived from | Odvozeno z | Abgeleitet von | Dérivé de
instantiates instantiatesCanonical | Protocol followed | Použitý postup | Befolgtes Protokoll | Protocole suivi
instantiatesUri | Link to the protocol | Odkaz na postup | Link zum Protokoll | Lien vers le protocole
supportingInfo supportingInformation | Supporting information | Doplňující informace | Ergänzende Informationen | Informations complémentaires
eventHistory relevantHistory | History of changes | Historie změn | Änderungsverlauf | Historique des modifications
detectedIssue | Problem detected | Zjištěný problém | Erkanntes Problem | Problème détecté
insurance | Insurance | Pojištění | Versicherung | Assurance
intent | Kind of request | Druh požadavku | Art des Auftrags | Nature de la demande
priority | Priority | Priorita | Priorität | Priorité
doNotPerform | Do not carry out | Neprovádět | Nicht ausführen | Ne pas réaliser
groupIdentifier requisition | Shared order number | Společné číslo žádanky | Gemeinsame Auftragsnummer | Numéro de demande commun
bodySite site | Body site | Místo na těle | Körperstelle | Site du corps
laterality | Side | Strana | Seite | Côté
method | Method | Metoda | Methode | Méthode
route | Route | Cesta podání | Verabreichungsweg | Voie d’administration
device | Device | Zdravotnický prostředek | Medizinprodukt | Dispositif médical
specimen | Specimen | Vzorek | Probe | Échantillon
value value[x] | Value | Hodnota | Wert | Valeur
quantity quantity[x] | Quantity | Množství | Menge | Quantité
duration | Duration | Trvání | Dauer | Durée
dataAbsentReason | Why it is missing | Proč údaj chybí | Grund für das Fehlen | Motif de l’absence
manufacturer | Manufacturer | Výrobce | Hersteller | Fabricant
lotNumber | Batch number | Číslo šarže | Chargennummer | Numéro de lot
expirationDate expiry | Expiry date | Použitelné do | Verfalldatum | Date de péremption
medication[x] | Medicine | Léčivo | Arzneimittel | Médicament
onset onset[x] | Onset | Začátek | Beginn | Début
severity | Severity | Závažnost | Schweregrad | Gravité
outcome | Outcome | Výsledek | Ergebnis | Résultat
detail detail[x] | Details | Podrobnosti | Einzelheiten | Détails
summary | Summary | Souhrn | Zusammenfassung | Résumé
source source[x] | Source | Zdroj | Quelle | Source
target target[x] | Refers to | Týká se | Betrifft | Concerne
reference | Linked record | Propojený záznam | Verknüpfter Eintrag | Entrée liée
concept | Term | Pojem | Begriff | Terme
content content[x] | Content | Obsah | Inhalt | Contenu
url uri link | Link | Odkaz | Link | Lien
version | Version | Verze | Version | Version
purpose use | Purpose | Účel | Zweck | Usage
signature | Signature | Podpis | Unterschrift | Signature
securityLabel | Confidentiality | Důvěrnost | Vertraulichkeit | Confidentialité
daysOfWeek dayOfWeek | Days of the week | Dny v týdnu | Wochentage | Jours de la semaine
allDay | All day | Celý den | Ganztägig | Toute la journée
availabilityExceptions | Exceptions to the hours | Výjimky z provozní doby | Ausnahmen | Exceptions aux horaires
preferred | Preferred | Upřednostňovaný | Bevorzugt | Préféré
owner | Owner | Vlastník | Eigentümer | Propriétaire
number | Number | Číslo | Nummer | Numéro
`;
