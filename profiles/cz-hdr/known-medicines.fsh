// Not a formulary. These codes are on public record in HL7 Czech Republic's guides, and they let
// an example name a coded medicine without SÚKL's list.
ValueSet: KnownMedicines
Id: cz-hdr-known-medicines
Title: "A few medicinal products"
* ^url = "urn:obligo:starter:medicines"
* SuklMedicineCodes#0094113 "WARFARIN ORION 3MG TBL NOB 100"
* SuklMedicineCodes#0246762 "METOPROLOL MEDREG 100MG TBL FLM 50"
* SuklMedicineCodes#0013831 "SIMVASTATIN RATIOPHARM 40MG TBL FLM 20"
