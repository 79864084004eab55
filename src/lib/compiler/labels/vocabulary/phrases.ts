// Model-translated. By the English words that guides use in titles and slice names, in lower case.
export const PHRASES = `
abdominal-circumference | Abdominal circumference | Obvod břicha | Bauchumfang | Périmètre abdominal
address-permanent-residence | Permanent residence | Trvalé bydliště | Ständiger Wohnsitz | Domicile permanent
address-point | Address point | Adresní místo | Adresspunkt | Point d’adresse
administering-centre administering-centre-or-hp | Vaccinating centre | Očkovací pracoviště | Impfstelle | Centre de vaccination
admitting-professional admitter | Admitted by | Přijal(a) | Aufgenommen von | Admis par
advance-directives advance-directives-consent | Advance directive | Dříve vyslovené přání | Patientenverfügung | Directives anticipées
alcohol-use alcohol-use-observations | Alcohol use | Užívání alkoholu | Alkoholkonsum | Consommation d’alcool
animal | Animal | Zvíře | Tier | Animal
anthropometric-observations anthropometry | Body measurements | Antropometrické údaje | Körpermasse | Mensurations
apgar-score apgar-score-observation | Apgar score | Apgar skóre | Apgar-Score | Score d’Apgar
attachment | Attachment | Příloha | Beilage | Annexe
birth-injury birth-injury-condition | Birth injury | Porodní poranění | Geburtsverletzung | Lésion obstétricale
birth-length birth-length-observation | Birth length | Porodní délka | Geburtslänge | Taille de naissance
birth-weight birth-weight-observation | Birth weight | Porodní hmotnost | Geburtsgewicht | Poids de naissance
chest-circumference | Chest circumference | Obvod hrudníku | Brustumfang | Périmètre thoracique
clinically-relevant-time | Clinically relevant time | Klinicky rozhodný čas | Klinisch relevanter Zeitpunkt | Moment cliniquement pertinent
composition-version-number | Version of the document | Verze dokumentu | Dokumentversion | Version du document
country-visited | Country visited | Navštívená země | Besuchtes Land | Pays visité
delivery-procedure method-of-delivery | Method of delivery | Způsob porodu | Geburtsmodus | Mode d’accouchement
disability | Disability | Zdravotní postižení | Behinderung | Handicap
discharging-professional discharger | Discharged by | Propustil(a) | Entlassen von | Sortie prononcée par
drug-use drug-use-observations | Drug use | Užívání drog | Drogenkonsum | Consommation de drogues
edd expected-delivery-date | Expected date of delivery | Termín porodu | Geburtstermin | Terme prévu
exposure-class | Kind of exposure | Druh expozice | Art der Exposition | Type d’exposition
fetal-presentation fetal-presentation-during-delivery fetal-presentation-observation | Fetal presentation | Poloha plodu | Kindslage | Présentation fœtale
functional-assessment | Functional assessment | Funkční hodnocení | Funktionsbeurteilung | Évaluation fonctionnelle
gestational-age-at-birth gestational-age-at-delivery | Gestational age at birth | Gestační stáří při porodu | Gestationsalter bei Geburt | Âge gestationnel à la naissance
gravidity maternal-gravidity | Number of pregnancies | Počet těhotenství | Anzahl Schwangerschaften | Gestité
imaging-finding | Imaging finding | Nález ze zobrazení | Bildgebungsbefund | Résultat d’imagerie
maternal-induction-of-labor labour-induction-procedure | Induction of labour | Indukce porodu | Geburtseinleitung | Déclenchement du travail
infectious-contact infectious-contacts | Contact with infection | Kontakt s infekcí | Infektionskontakt | Contact infectieux
laboratory-order | Laboratory order | Laboratorní žádanka | Laborauftrag | Demande d’analyses
laboratory | Laboratory | Laboratoř | Labor | Laboratoire
laboratory-result results-laboratory | Laboratory result | Laboratorní výsledek | Laborresultat | Résultat de laboratoire
results-laboratory-pathology results-observation-laboratory-pathology | Laboratory or pathology result | Výsledek z laboratoře nebo patologie | Labor- oder Pathologiebefund | Résultat de laboratoire ou de pathologie
local-patient-identifier-s | Local patient number | Interní číslo pacienta | Lokale Patientennummer | Numéro local du patient
medical-device | Medical device | Zdravotnický prostředek | Medizinprodukt | Dispositif médical
multiple-pregnancy maternal-multiple-pregnancy-and-fetus-count | Multiple pregnancy | Vícečetné těhotenství | Mehrlingsschwangerschaft | Grossesse multiple
national-identity-card-number | Identity card number | Číslo občanského průkazu | Nummer der Identitätskarte | Numéro de carte d’identité
newborn newborn-patient | Newborn | Novorozenec | Neugeborenes | Nouveau-né
next-dose | Next dose | Příští dávka | Nächste Dosis | Prochaine dose
organization-logo | Logo | Logo | Logo | Logo
parity maternal-parity | Number of births | Počet porodů | Anzahl Geburten | Parité
passport-number | Passport number | Číslo pasu | Passnummer | Numéro de passeport
performer-observer performer-or-observer | Measuring device | Měřicí přístroj | Messgerät | Appareil de mesure
physical-examination | Physical examination | Fyzikální vyšetření | Körperliche Untersuchung | Examen physique
pregnancy-outcome pregnancy-outcomes | Outcome of pregnancies | Výsledky těhotenství | Ausgang der Schwangerschaften | Issue des grossesses
pregnancy-status current-pregnancy-status | Current pregnancy | Nynější těhotenství | Aktuelle Schwangerschaft | Grossesse en cours
radiology-result results-radiology results-observation-radiology | Radiology result | Radiologický nález | Radiologiebefund | Résultat de radiologie
referring-professional referrer | Referred by | Odeslal(a) | Zugewiesen von | Adressé par
results observation-results | Result | Výsledek | Resultat | Résultat
results-pathology | Pathology result | Nález z patologie | Pathologiebefund | Résultat de pathologie
sdoh sdoh-entry | Social circumstances | Sociální okolnosti | Soziale Umstände | Situation sociale
specialty | Specialty | Odbornost | Fachgebiet | Spécialité
study-type | Kind of examination | Druh vyšetření | Art der Untersuchung | Type d’examen
tobacco-use smoking-tobacco-use tobacco-use-observations | Tobacco use | Kouření | Tabakkonsum | Tabagisme
travel-history | Travel history | Cestovatelská anamnéza | Reiseanamnese | Voyages
treated-or-untreated | Treated or untreated | Léčeno, nebo neléčeno | Behandelt oder unbehandelt | Traité ou non traité
use-of-substances-section substance-use | Substance use | Návykové látky | Suchtmittel | Substances addictives
vital-sign vital-signs vital-signs-profile | Vital sign | Vitální funkce | Vitalzeichen | Signe vital
`;

// By LOINC code.
export const MEASUREMENTS = `
2708-6 | Oxygen saturation | Saturace kyslíkem | Sauerstoffsättigung | Saturation en oxygène
8302-2 | Height | Výška | Körpergrösse | Taille
8310-5 | Body temperature | Tělesná teplota | Körpertemperatur | Température corporelle
8339-4 | Birth weight | Porodní hmotnost | Geburtsgewicht | Poids de naissance
8867-4 | Heart rate | Tepová frekvence | Herzfrequenz | Fréquence cardiaque
9279-1 | Respiratory rate | Dechová frekvence | Atemfrequenz | Fréquence respiratoire
9843-4 | Head circumference | Obvod hlavy | Kopfumfang | Périmètre crânien
29463-7 | Weight | Hmotnost | Körpergewicht | Poids
39156-5 | BMI | BMI | BMI | IMC
85354-9 | Blood pressure | Krevní tlak | Blutdruck | Pression artérielle
89269-5 | Birth length | Porodní délka | Geburtslänge | Taille de naissance
`;
