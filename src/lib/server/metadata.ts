import manifest from '../../../package.json' with { type: 'json' };
import type { Resource } from '../fhir/json.ts';

const STARTED = new Date().toISOString();

/** What the server at this base address does. It stores nothing, so it offers no interaction. */
export function capabilityStatement(base: string): Resource {
  return {
    resourceType: 'CapabilityStatement',
    name: 'Obligo',
    status: 'active',
    date: STARTED,
    kind: 'instance',
    software: { name: 'Obligo', version: manifest.version },
    implementation: {
      description:
        'Validates resources and translates the ids of naming systems. It stores no resources.',
      url: base,
    },
    fhirVersion: '4.0.1',
    format: ['application/fhir+json', 'application/fhir+xml', 'json', 'xml'],
    rest: [
      {
        mode: 'server',
        resource: [
          {
            type: 'NamingSystem',
            operation: [
              {
                name: 'translate-id',
                definition: 'http://hl7.org/fhir/OperationDefinition/NamingSystem-translate-id',
                documentation: 'As FHIR R5 defines it, by GET or POST.',
              },
            ],
          },
        ],
        operation: [
          {
            name: 'validate',
            definition: 'http://hl7.org/fhir/OperationDefinition/Resource-validate',
            documentation: 'By POST, at the base or under any resource type.',
          },
        ],
      },
    ],
  };
}
