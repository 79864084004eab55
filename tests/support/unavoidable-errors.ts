interface UnavoidableError {
  /** As in a finding: from the innermost resource, without indexes. */
  element: string;
  message: RegExp;
  /** The defect of the guide, or the code system that is not to be had. */
  reason: string;
}

const notPresent = (system: string) =>
  new RegExp(
    `^Unable to expand ValueSet because CodeSystem has CodeSystem.content=not-present but contents were not found: ${system.replaceAll('.', '\\.')}$`,
  );

const SUKL = {
  message: notPresent('https://sukl.cz/terminology/CodeSystem/dlp-lecivepripravky'),
  reason: "The binding to SÚKL's medicines is required, and no package holds their codes.",
};

/** Errors of the reference validator that no document could avoid. docs/conformance.md lists them. */
export const UNAVOIDABLE_ERRORS: UnavoidableError[] = [
  { element: 'Medication.code', ...SUKL },
  { element: 'MedicationStatement.medication', ...SUKL },
  {
    element: 'Observation.code',
    message: notPresent('https://ncez.mzcr.cz/nclp/CodeSystem/nclppol'),
    reason:
      'The binding of a laboratory result to NČLP is required, and no package holds its codes.',
  },
];
