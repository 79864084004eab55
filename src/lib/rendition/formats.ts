/** What a document can be exported as. The key is also the file's extension. */
export const FORMATS = {
  json: { name: 'FHIR JSON', type: 'application/fhir+json' },
  xml: { name: 'FHIR XML', type: 'application/fhir+xml' },
  fsh: { name: 'FHIR Shorthand', type: 'text/plain' },
  html: { name: 'HTML', type: 'text/html' },
  pdf: { name: 'PDF', type: 'application/pdf' },
};

export type Format = keyof typeof FORMATS;
