import type { Text } from '../../model/text.ts';
import type { HINTS } from './hints.ts';

export type Severity = 'error' | 'warning' | 'information';

export interface RuleWords {
  /** Unless the check that reports it says otherwise. */
  severity: Severity;
  /** From FHIR's IssueType, for an OperationOutcome. */
  code: string;
  hint: keyof typeof HINTS;
  message: Text;
}

function rule(severity: Severity) {
  return (code: string, hint: RuleWords['hint'], message: Text): RuleWords => ({
    severity,
    code,
    hint,
    message,
  });
}

export const error = rule('error');
export const warning = rule('warning');
export const information = rule('information');
