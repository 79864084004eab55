export const HDR = 'https://hl7.cz/fhir/hdr/StructureDefinition/';
export const CORE = 'https://hl7.cz/fhir/core/StructureDefinition/';
export const FHIR = 'http://hl7.org/fhir/StructureDefinition/';
export const STARTER = 'urn:obligo:starter:';

export const COURSE = 'section:sectionHospitalCourse';
export const DIAGNOSES = 'section:sectionDiagnosticSummary';
export const ALLERGIES = 'section:sectionAllergies';
export const STAY_DRUGS = 'section:sectionPharmacotherapy';
export const DISCHARGE_DRUGS = 'section:sectionDischargeMedications';
export const INSTRUCTIONS = 'section:sectionDischargeInstructions';

export const SECTIONS = [COURSE, DIAGNOSES, ALLERGIES, STAY_DRUGS, DISCHARGE_DRUGS, INSTRUCTIONS];
