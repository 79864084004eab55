id: obligo.offline.ch.emed-epr
canonical: http://fhir.ch/ig/ch-emed-epr
name: ChEmedEprOffline
title: Swiss prescription profiles, Obligo's offline edition (not CARA's or HL7's publication)
status: draft
version: 3.0.0-obligo
fhirVersion: 4.0.1
FSHOnly: true
