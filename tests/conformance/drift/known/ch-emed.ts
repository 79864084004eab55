import type { Known } from '../known.ts';

const PATIENTS = /ch-core-patient-epr|ch-emed-epr-patient/;
const DOCUMENT = /ch-emed-epr-document-medicationprescription/;
const CIVIL =
  'Optional details from the civil register (eCH), which a prescription does not ask for.';
const BINARY = 'The same type, which the guide states as a profile on Resource.';

const leftOut = (profile: RegExp, element: RegExp, reason: string): Known => ({
  profile,
  element,
  aspect: 'element',
  official: /0\.\..*/,
  reason,
});

export default [
  {
    profile: /ch-core-(patient-epr|(gln|zsr)-identifier)|ch-emed-epr-.*/,
    aspect: 'invariants',
    offline: /.*/,
    official: /.*/,
    reason:
      'Written afresh. swiss-invariants.test.ts shows that each decides as the official one does.',
  },
  {
    profile: /ch-core-(humanname|address)/,
    aspect: 'invariants',
    official: /error .*extension\.where.*/,
    reason: 'They constrain only extensions that are left out.',
  },
  leftOut(/ch-core-(humanname|address|contactpoint-.*)/, /\w+\.\w+\.extension:\w+/, CIVIL),
  leftOut(PATIENTS, /Patient\.((maritalStatus\.)?extension|contact):\w+/, CIVIL),
  leftOut(/ch-emed-epr-related-person/, /RelatedPerson\.extension:citizenship/, CIVIL),
  {
    profile: PATIENTS,
    element: /Patient\.contact/,
    aspect: 'slicing',
    official: /open|value relationship/,
    reason: CIVIL,
  },
  {
    profile: PATIENTS,
    element: /Patient\.maritalStatus/,
    aspect: 'binding',
    offline: /extensible .*\/marital-status/,
    official: /extensible .*\/ch-core-maritalstatus/,
    reason: 'The Swiss list is FHIR’s with the civil register’s codes added.',
  },
  leftOut(
    /ch-core-organization-epr|ch-emed-epr-organization/,
    /Organization\.identifier:(BER|UIDB)/,
    'Numbers from the business registers. A prescription gives the GLN and ZSR number.',
  ),
  leftOut(
    /ch-emed-epr-composition-.*/,
    /Composition\.(extension:dataEnterer|author\.extension:time)/,
    'Optional, and the prescriber fills in the form.',
  ),
  leftOut(
    DOCUMENT,
    /Bundle\.entry:(RelatedPerson|Device|Encounter|Location)/,
    'Optional slices of an open slicing, which add nothing to what the references demand.',
  ),
  {
    profile: DOCUMENT,
    element: /Bundle\.entry:Binary\.resource/,
    aspect: 'types',
    offline: /Binary/,
    official: /Resource/,
    reason: BINARY,
  },
  {
    profile: DOCUMENT,
    element: /Bundle\.entry:Binary\.resource/,
    aspect: 'profiles',
    official: /.*\/Binary/,
    reason: BINARY,
  },
  {
    profile: /ch-emed-epr-related-person/,
    element: /RelatedPerson\.patient/,
    aspect: 'targets',
    offline: /.*\/Patient/,
    official: /.*\/ch-core-patient/,
    reason: 'The only patient in the document passes a narrower profile.',
  },
] satisfies Known[];
