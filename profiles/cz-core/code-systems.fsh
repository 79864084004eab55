// National code lists, cut down to what a crew or a ward picks. As fragments, they let the
// validator tell a code that it cannot check from a wrong one.

RuleSet: Coded(code, cs, en)
* #{code} "{cs}"
* #{code} ^designation[0].language = #en
* #{code} ^designation[0].value = "{en}"

CodeSystem: CzProfessionCodes
Id: nrzp-povolani
Title: "Health professions"
Description: "Professions from the national register of health workers."
* ^url = "https://ncez.mzcr.cz/terminology/CodeSystem/nrzp-povolani"
* ^language = #cs
* ^content = #fragment
* insert Coded(L00, Lékař, Doctor)
* insert Coded(NL14, Zdravotnický záchranář, Paramedic)
* insert Coded(NL68, Řidič vozidla zdravotnické záchranné služby, Ambulance driver)
* insert Coded(NL01, Všeobecná sestra, Nurse)
* insert Coded(NL013, Dětská sestra, Children's nurse)
* insert Coded(NL28, Praktická sestra, Practical nurse)
* insert Coded(NL02, Porodní asistentka, Midwife)
* insert Coded(NL23, Fyzioterapeut, Physiotherapist)
* insert Coded(F00, Farmaceut, Pharmacist)
* insert Coded(Z00, Zubní lékař, Dentist)

CodeSystem: CzInsurerCodes
Id: healthInsuranceCompanyCode
Title: "Health insurers"
Description: "The health insurers in business today, and the codes for patients who have none of them."
* ^url = "https://ncez.mzcr.cz/terminology/CodeSystem/healthInsuranceCompanyCode"
* ^language = #cs
* ^content = #fragment
* #111 "Všeobecná zdravotní pojišťovna ČR"
* #201 "Vojenská zdravotní pojišťovna ČR"
* #205 "Česká průmyslová zdravotní pojišťovna"
* #207 "Obor.zdravot.poj.zam.bank,pojiš. a stav."
* #209 "Zaměstnanecká pojišťovna ŠKODA"
* #211 "Zdravotní pojišťovna minister.vnitra ČR"
* #213 "Revírní bratrská pokladna, zdravot.poj."
* #333 "Všeobecná zdravotní pojišťovna - pojištění cizinců"
* insert Coded(000, Bez smlouvy se zdravotní pojišťovnou, No contract with a health insurer)

CodeSystem: CzFacilityTypeCodes
Id: drzar
Title: "Types of facility"
Description: "The kinds of hospital and ambulance service among the national types of health facility."
* ^url = "https://ncez.mzcr.cz/terminology/CodeSystem/drzar"
* ^language = #cs
* ^content = #fragment
* insert Coded(101, Fakultní nemocnice, University hospital)
* insert Coded(102, Nemocnice, Hospital)
* insert Coded(103, Specializovaná nemocnice, Specialist hospital)
* insert Coded(104, Psychiatrická nemocnice, Psychiatric hospital)
* insert Coded(105, Nemocnice následné péče, Aftercare hospital)
* insert Coded(109, Porodnice, Maternity hospital)
* insert Coded(180, Hospic, Hospice)
* insert Coded(476, Záchytná stanice, Sobering-up centre)
* insert Coded(481, Zdravotnická zachranná služba, Ambulance service)
* insert Coded(483, Výjezdová skupina záchranné služby, Ambulance crew)

CodeSystem: CzRefundReasonCodes
Id: nzis-NahradyZaZdravotniPeci
Title: "Grounds for recovering the cost of care"
Description: "Circumstances in which an insurer may claim the cost back."
* ^url = "https://uzis.cz/terminology/CodeSystem/nzis-NahradyZaZdravotniPeci"
* ^language = #cs
* insert Coded(3, Úraz zaviněný jinou osobou, Injury caused by another person)
* insert Coded(4, Alkohol\, omamné látky, Alcohol or drugs)
* insert Coded(5, Pracovní úraz, Injury at work)
* insert Coded(6, Sociální důvod hospitalizace, Admitted for social reasons)
* insert Coded(7, Porušení léčebného režimu, Treatment rules not kept)
* insert Coded(9, Nemoc z povolání, Occupational disease)
