interface UnavoidableError {
  /** As in a finding: from the innermost resource, without indexes. */
  element: string;
  message: RegExp;
  /** The defect of the guide, or the code system that is not to be had. */
  reason: string;
}

/** Errors of the reference validator that no document could avoid. */
export const UNAVOIDABLE_ERRORS: UnavoidableError[] = [];
