// Model-translated labels. They are Obligo's own, so they also serve the official packages.

RuleSet: LabelsFor(name, system)
* ^url = "urn:obligo:labels:cz-hdr-{name}"
* ^content = #supplement
* ^supplements = "{system}"

RuleSet: InCzech(code, cs)
* #{code}
* #{code} ^designation[0].language = #cs
* #{code} ^designation[0].value = "{cs}"

CodeSystem: StayClassLabels
Id: cz-hdr-stay-classes
* insert LabelsFor(stay-classes, http://terminology.hl7.org/CodeSystem/v3-ActCode)
* insert InCzech(IMP, Hospitalizace)
* insert InCzech(ACUTE, Akutní lůžková péče)
* insert InCzech(NONAC, Následná lůžková péče)
* insert InCzech(OBSENC, Observace)
* insert InCzech(SS, Jednodenní péče)

CodeSystem: DiagnosisCategoryLabels
Id: cz-hdr-diagnosis-categories
* insert LabelsFor(diagnosis-categories, http://snomed.info/sct)
* insert InCzech(278307001, Již při přijetí)
* insert InCzech(277056009, Vznikla za hospitalizace)
* insert InCzech(261665006, Není známo)
* insert InCzech(69845001, Léčena)
* insert InCzech(25265005, Neléčena)
