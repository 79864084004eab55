id: obligo.offline.hl7.extensions
canonical: http://hl7.org/fhir
version: 5.3.0-obligo
fhirVersion: 4.0.1
FSHOnly: true
