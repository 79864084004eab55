id: obligo.starter
canonical: urn:obligo:starter
name: ObligoStarterLists
title: Obligo's starter lists
status: active
version: 1.0.0
fhirVersion: 4.0.1
FSHOnly: true
