import type { Known } from '../known.ts';

/** These hold for every profile that derives from the Czech patient. */
export function ofThePatient(profile: RegExp): Known[] {
  return [
    {
      profile,
      element: /Patient\.extension:(sex-for-clinical-use|gender-identity|pronouns|birthTime)/,
      aspect: 'element',
      official: /0\.\..*/,
      reason: 'Optional extensions with no obligation, which no built-in document uses.',
    },
    {
      profile,
      element: /Patient\.identifier/,
      aspect: 'invariants',
      official: /error where\(\$this is OP .*/,
      reason: 'cz-pat-3 tests for a type that does not exist, so no engine can evaluate it.',
    },
    {
      profile,
      element: /\w+\.(contact\.)?gender/,
      aspect: 'binding',
      official: /required http:\/\/hl7\.org\/fhir\/ValueSet\/administrative-gender/,
      reason: 'The imposed profile binds the same four codes under another canonical.',
    },
  ];
}

export default [
  ...ofThePatient(/cz-patient-core|cz-relatedPerson-core/),
  {
    profile: /Coding-uv-ips|CodeableConcept-uv-ips/,
    aspect: 'obligations',
    official: /\S+ http:\/\/hl7\.org\/fhir\/uv\/ips\/ActorDefinition\/\w+/,
    reason: 'They bind the actors of the International Patient Summary, not the Czech ones.',
  },
  {
    profile: /cz-condition-core|BodyStructure-cz/,
    element: /\w+\.extension:(relatedArtifact|includedStructure)/,
    aspect: 'element',
    official: /0\.\.\*/,
    reason: 'Optional extensions from later FHIR versions, which no built-in document uses.',
  },
  {
    profile: /cz-condition-core/,
    element: /Condition\.recorder/,
    aspect: 'targets',
    offline: /.*\/(Practitioner|PractitionerRole|Patient)/,
    official: /.*\/(practitioner-eu|practitionerRole-eu|patient-eu-core)/,
    reason: 'The European profiles are folded into the Czech ones and do not stand alone.',
  },
  {
    profile: /medicationStatement-cz-core/,
    element: /.*extension:adherence\.extension:(code|reason)\.extension/,
    aspect: 'max',
    offline: /0/,
    official: /\*/,
    reason: 'An extension with a value can have no parts; SUSHI says so and the guide does not.',
  },
  {
    profile: /idcard-uri|passport-uri/,
    aspect: 'codes',
    official: /.*-[A-Z]{3}/,
    reason: 'Only twenty states are listed. Documents of others go in as further identifiers.',
  },
] satisfies Known[];
