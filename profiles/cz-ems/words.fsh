// What crews read for the guide's codes. Documents carry the code systems' own displays.
// Model-translated.

RuleSet: Words(code, cs, en)
* #{code}
* #{code} ^designation[0].language = #cs
* #{code} ^designation[0].value = "{cs}"
* #{code} ^designation[1].language = #en
* #{code} ^designation[1].value = "{en}"

RuleSet: WordsFor(name, system)
* ^url = "urn:obligo:cz-ems:{name}"
* ^content = #supplement
* ^supplements = "{system}"

CodeSystem: EndingWords
Id: ending-words
Title: "Endings in a crew's words"
* insert WordsFor(ending-words, https://hl7.cz/fhir/cz-ems/CodeSystem/cz-termination-method-cs)
* insert Words(01, Negativní reverz: odmítl transport, Refused transport)
* insert Words(02, Negativní reverz: odmítl ošetření, Refused treatment)
* insert Words(03, Ponechán na místě, Left at the scene)
* insert Words(04, Předán jiné výjezdové skupině, Handed to another crew)
* insert Words(05, Úmrtí před příjezdem, Died before arrival)
* insert Words(06, Úmrtí během ošetření, Died during treatment)
* insert Words(07, Předán v nemocnici (CPALP\), Handed over at hospital)
* insert Words(08, Jiný způsob ukončení, Ended otherwise)
* insert Words(09, Ukončeno před dosažením pacienta, Ended before reaching the patient)
* insert Words(10, Předán jiné složce IZS, Handed to police or fire service)

CodeSystem: CallWords
Id: call-words
Title: "The guide's own call classifications in a crew's words"
* insert WordsFor(call-words, https://hl7.cz/fhir/cz-ems/CodeSystem/cz-call-lassification-cs)
* insert Words(JI, Jiné, Other)
* insert Words(GS, Gynekologické stavy, Gynaecological)
* insert Words(MU, Mimořádná událost, Major incident)

CodeSystem: CallFindingWords
Id: call-finding-words
Title: "SNOMED CT call classifications in a crew's words"
* insert WordsFor(call-finding-words, http://snomed.info/sct)
* insert Words(13791008, Slabost, Weakness)
* insert Words(118940003, Neurologické potíže, Neurological)
* insert Words(3006004, Porucha vědomí, Impaired consciousness)
* insert Words(267036007, Dušnost, Shortness of breath)
* insert Words(56265001, Srdeční potíže, Heart problem)
* insert Words(131148009, Krvácení, Bleeding)
* insert Words(74732009, Psychické potíže, Mental health)
* insert Words(22253000, Bolest, Pain)
* insert Words(107724000, Převoz pacienta, Patient transfer)
* insert Words(75478009, Otrava, Poisoning)
* insert Words(713346006, Termický úraz, Thermal injury)
* insert Words(417746004, Úraz, Injury)
* insert Words(36198007, Dopravní nehoda, Road accident)
