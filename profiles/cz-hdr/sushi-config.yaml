id: obligo.offline.cz.hdr
canonical: https://hl7.cz/fhir/hdr
name: CzHdrOffline
title: Czech hospital discharge report, medication part, Obligo's offline edition (not HL7's publication)
status: draft
version: 0.1.0-obligo
fhirVersion: 4.0.1
FSHOnly: true
dependencies:
  obligo.offline.cz.core: 0.4.0-obligo
  obligo.offline.hl7.extensions: 5.3.0-obligo
