// Model-translated. By LOINC code.
export const SECTIONS = `
8648-8 | Hospital course | Průběh hospitalizace | Verlauf | Évolution
8650-4 | Discharge details | Údaje o propuštění | Angaben zum Austritt | Modalités de sortie
8653-8 | Discharge instructions | Pokyny při propuštění | Austrittsempfehlungen | Consignes de sortie
8716-3 | Vital signs | Vitální funkce | Vitalzeichen | Signes vitaux
10157-6 | Family history | Rodinná anamnéza | Familienanamnese | Antécédents familiaux
10160-0 | Medication | Užívané léky | Medikation | Médication
10162-6 | Pregnancies | Těhotenství | Schwangerschaften | Grossesses
10164-2 | Present illness | Nynější onemocnění | Jetziges Leiden | Affection actuelle
10182-4 | Travel history | Cestovatelská anamnéza | Reiseanamnese | Voyages
10185-7 | Significant procedures | Významné výkony | Wichtige Eingriffe | Interventions importantes
11329-0 35090-0 | History | Anamnéza | Anamnese | Anamnèse
11331-6 | Alcohol | Alkohol | Alkohol | Alcool
11343-1 | Drug use | Drogy | Drogenkonsum | Drogues
11348-0 | Past illnesses | Prodělaná onemocnění | Frühere Erkrankungen | Antécédents médicaux
11367-0 | Tobacco | Kouření | Tabak | Tabac
11369-6 | Vaccinations | Očkování | Impfungen | Vaccinations
11450-4 | Problems | Zdravotní problémy | Probleme | Problèmes de santé
11535-2 | Diagnoses | Diagnózy | Diagnosen | Diagnostics
18682-5 | Course of treatment | Průběh ošetření | Behandlungsverlauf | Déroulement des soins
18776-5 | Plan of care | Plán péče | Behandlungsplan | Plan de soins
29545-1 | Physical findings | Objektivní nález | Untersuchungsbefund | Examen clinique
29554-3 | Procedures | Výkony | Eingriffe | Interventions
29762-2 | Social history | Sociální anamnéza | Sozialanamnese | Anamnèse sociale
30954-2 | Results | Výsledky vyšetření | Befunde | Résultats
34109-9 48767-8 | Notes | Poznámky | Bemerkungen | Remarques
42348-3 | Advance directives | Dříve vyslovená přání | Patientenverfügung | Directives anticipées
46264-8 | Medical devices | Zdravotnické prostředky | Medizinprodukte | Dispositifs médicaux
47420-5 | Functional status | Funkční stav | Funktionsstatus | État fonctionnel
47519-4 | Past procedures | Prodělané výkony | Frühere Eingriffe | Interventions antérieures
48765-2 | Allergies and intolerances | Alergie a intolerance | Allergien und Intoleranzen | Allergies et intolérances
48768-6 | Payers | Úhrada péče | Kostenträger | Payeurs
55108-5 | Original presentation | Původní podoba dokumentu | Originaldarstellung | Présentation originale
55286-9 | Physical examination | Fyzikální vyšetření | Körperliche Untersuchung | Examen physique
57074-7 | Labour and delivery | Porod | Geburt | Accouchement
57080-4 | Implants and devices | Implantáty a prostředky | Implantate | Implants
57828-6 | Prescription | Předepsané léky | Rezept | Ordonnance
60590-7 | Medicines dispensed | Vydané léky | Abgabe | Remise
61357-0 | Pharmaceutical advice | Doporučení k lékům | Kommentar zur Medikation | Commentaire sur la médication
67660-1 | Dispatch | Výzva | Alarmierung | Alarme
67664-3 | Mission | Výjezd | Einsatz | Intervention
67667-6 | Times | Časy | Zeiten | Horaires
67781-5 | Summary | Klinické shrnutí | Zusammenfassung | Synthèse
67851-6 | State on admission | Stav při přijetí | Eintrittsstatus | État à l’admission
75310-3 104605-1 | Alerts | Upozornění | Warnhinweise | Alertes
75311-1 | Discharge medication | Medikace při propuštění | Austrittsmedikation | Médication de sortie
77599-9 | Attachments | Přílohy | Beilagen | Annexes
77604-7 | Medication plan | Plán léčby | Therapieplan | Plan de traitement
81338-6 | Patient’s own account | Sdělení pacienta | Angaben des Patienten | Récit du patient
85847-2 | Care team | Tým péče | Behandlungsteam | Équipe soignante
87232-5 | Medication during the stay | Farmakoterapie během pobytu | Medikation während des Aufenthalts | Médication pendant le séjour
`;
