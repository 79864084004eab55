// Model-translated.
export const RECORD_ELEMENTS = `
@Bundle Composition
identifier | Document number | Číslo dokumentu | Dokumentnummer | Numéro du document
@Bundle
timestamp | Assembled | Sestaveno | Erstellt am | Assemblé le
total | Number of records | Počet záznamů
link.relation | Kind of link | Druh odkazu
entry | Record | Záznam | Eintrag | Entrée
@Composition DocumentReference
type | Kind of document | Druh dokumentu | Dokumenttyp | Type de document
custodian | Kept by | Správce dokumentu | Verwaltet von | Conservé par
relatesTo | Related document | Související dokument | Zugehöriges Dokument | Document lié
relatesTo.code | How it is related | Vztah k dokumentu | Art der Beziehung | Nature du lien
@Composition
date | Date of the document | Datum dokumentu | Dokumentdatum | Date du document
title | Title of the document | Název dokumentu | Titel des Dokuments | Titre du document
confidentiality | Confidentiality | Důvěrnost | Vertraulichkeit | Confidentialité
attester | Approval | Schválení | Freigabe | Validation
attester.mode | Kind of approval | Druh schválení | Art der Freigabe | Type de validation
attester.time | Approved on | Schváleno | Freigegeben am | Validé le
attester.party | Approved by | Schválil(a) | Freigegeben von | Validé par
relatesTo.target[x] | Document | Dokument | Dokument | Document
event | Care documented | Dokumentovaná péče | Dokumentierte Leistung | Prestation documentée
event.code | Kind of care | Druh péče | Art der Leistung | Type de prestation
section | Section | Oddíl | Abschnitt | Section
@Composition.section
title | Heading | Nadpis | Überschrift | Titre
code | Kind of section | Druh oddílu | Art des Abschnitts | Type de section
focus | About | Týká se | Betrifft | Concerne
mode | Kind of list | Druh seznamu | Art der Liste | Type de liste
orderedBy | Sorted by | Řazeno podle | Sortiert nach | Trié par
entry | Item | Položka | Eintrag | Élément
emptyReason | Why it is empty | Proč je oddíl prázdný | Warum leer | Motif de l’absence
section | Subsection | Pododdíl | Unterabschnitt | Sous-section
@DocumentReference
masterIdentifier | Document number | Číslo dokumentu
docStatus | State of the document | Stav dokumentu
authenticator | Approved by | Schválil(a)
relatesTo.target | Document | Dokument
content | Attachment | Příloha
content.attachment | File | Soubor
content.format | Format | Formát
context | Circumstances | Okolnosti vzniku
context.event | Care documented | Dokumentovaná péče
context.facilityType | Kind of facility | Druh zařízení
context.practiceSetting | Specialty | Obor
context.sourcePatientInfo | Patient as named in the document | Pacient podle dokumentu
context.related | Related record | Související záznam
@Binary
contentType | File type | Typ souboru | Dateityp | Type de fichier
securityContext | Access as for | Přístup jako k záznamu | Zugriff wie bei | Accès comme pour
data | File | Soubor | Datei | Fichier
@Consent
scope | Scope | Oblast
performer | Given by | Udělil(a)
source[x] | Signed document | Podepsaný dokument
policy policyRule | Legal basis | Právní základ
policy.authority | Authority | Úřad
verification | Verification | Ověření
verification.verified | Verified | Ověřeno
verification.verifiedWith | Verified with | Ověřeno u
verification.verificationDate | Verified on | Datum ověření
provision | Wish or rule | Přání nebo pravidlo
@Consent.provision
type | Permit or refuse | Souhlas nebo nesouhlas
action | Action | Úkon
class | Kind of data | Druh údajů
code | Concerns | Týká se
dataPeriod | Data from the period | Údaje z období
data | Records concerned | Dotčené záznamy
data.meaning | Extent | Rozsah
provision | Exception | Výjimka
@Provenance
policy | Rule followed | Použitý předpis
activity | Activity | Činnost
agent entity.agent | Person involved | Zúčastněná osoba
entity | Source | Zdroj
entity.what | Source record | Zdrojový záznam
`;
