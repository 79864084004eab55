import type { Known } from '../known.ts';
import { ofThePatient } from './cz-core.ts';

const PROCEDURES = /cz-procedure(-obl)?-ems/;
const UNUSABLE = 'Nothing in the performer slices tells one from the other.';

export default [
  ...ofThePatient(/cz-patient-obl-ems/),
  {
    profile: /cz-procedure(-obl)?-ems|cz-medication-administration/,
    element: /\w+\.subject/,
    aspect: 'targets',
    official: /.*\/cz-patient-animal/,
    reason: 'The subject of the report is always a person.',
  },
  {
    profile: PROCEDURES,
    element: /Procedure\.performer/,
    aspect: 'slicing',
    official: /open|value function/,
    reason: UNUSABLE,
  },
  {
    profile: PROCEDURES,
    element: /Procedure\.performer:(performer|imaging-device)/,
    aspect: 'element',
    official: /0\.\.\*/,
    reason: UNUSABLE,
  },
  {
    profile: /cz-immunization-ems/,
    element: /Immunization\.extension:administeredProduct/,
    aspect: 'element',
    official: /0\.\.1/,
    reason: 'An optional extension with no obligation, which a crew has no use for.',
  },
] satisfies Known[];
