id: obligo.offline.cz.core
canonical: https://hl7.cz/fhir/core
name: CzCoreOffline
title: Czech core profiles, Obligo's offline edition (not HL7's publication)
status: draft
version: 0.4.0-obligo
fhirVersion: 4.0.1
FSHOnly: true
