id: obligo.offline.cz.ems
canonical: https://hl7.cz/fhir/cz-ems
name: CzEmsOffline
title: Czech EMS report, Obligo's offline edition (not HL7's publication)
status: draft
version: 0.0.2-obligo
fhirVersion: 4.0.1
FSHOnly: true
dependencies:
  obligo.offline.cz.core: 0.4.0-obligo
  obligo.offline.hl7.extensions: 5.3.0-obligo
