import type { FieldsOptions } from '../../../src/lib/model/definition.ts';
import { FINDING_KINDS } from './findings.ts';
import { HISTORIES } from './history.ts';
import { asked, MORE, named, never, words } from './words.ts';

// Their narrative comes from what the widgets record, so a text box would only repeat it.
const NARRATED = [
  'mission',
  'dispatch',
  'timeline',
  'allergies',
  'procedure',
  'courseOfTreatment',
  'payers',
];

export const COMPOSITION_FIELDS: FieldsOptions = {
  encounter: asked('Výjezd', 'Mission', { required: true, targets: ['dispatch'] }),
  custodian: asked('Záchranná služba', 'Ambulance service', {
    required: true,
    targets: ['service'],
  }),
  author: asked('Záznam vyplňuje', 'Written by', { max: 1, targets: ['crewMember'] }),
  'attester.party': { targets: ['crewMember'] },
  'extension:informationRecipient.valueReference': { targets: ['hospital', 'worker'] },
  // Every part of a report has its section already.
  ...never('section section:mission.entry'),
  ...Object.fromEntries(NARRATED.map((name) => [`section:${name}.text`, MORE])),
  ...Object.fromEntries(
    Object.entries(HISTORIES).flatMap(([name, targets]) => [
      [`section:patientHx.section:${name}`, MORE],
      [`section:patientHx.section:${name}.entry`, { targets }],
    ]),
  ),

  'section:mission.entry:missionEncounter': asked('Časy výjezdu', 'Mission times', {
    targets: ['mission'],
  }),
  'section:mission.entry:destinationArrivalTime': asked('Příjezd do cíle', 'At destination', {
    targets: ['arrival'],
  }),
  'section:mission.entry:ambulance': asked('Vozidlo', 'Vehicle', { max: 1, targets: ['vehicle'] }),
  'section:dispatch': named('Posádka a tísňová výzva', 'Crew and emergency call'),
  'section:dispatch.entry': { show: 'L1', targets: ['crewMember', 'station', 'call'] },
  'section:timeline.entry': { show: 'L1', targets: ['order'] },
  'section:payers': named('Zdravotní pojištění', 'Health insurance'),
  'section:payers.entry': asked('Pojištění', 'Insurance', { targets: ['insurance'] }),

  'section:patientHx.text': asked('Osobní anamnéza a užívané léky', 'Past history and medication'),
  'section:patientHx.section:InfectiousContacts': {
    ...MORE,
    ...named('Infekční kontakty', 'Infectious contacts'),
  },
  'section:patientHx.section:SubstanceUse': { ...MORE, ...named('Abúzus', 'Substance use') },
  'section:patientHx.entry': { ...MORE, targets: ['pastIllness'] },
  'section:allergies.entry': { targets: ['allergy'] },
  'section:alert.text': asked('Varování', 'Alerts', {
    help: words(
      'Co musí každý vědět hned: antikoagulancia, infekce, agresivita, dříve vyslovené přání.',
      'What everybody must know at once: anticoagulants, infection, aggression, advance directive.',
    ),
  }),
  'section:alert.entry:flag': {
    ...MORE,
    label: words('Varování kódem', 'Coded alert'),
    targets: ['alert'],
  },
  ...never(
    'section:alert.entry section:alert.entry:detectedIssue section:alert.entry:riskAssessment',
  ),
  'section:medicalDevices.entry': { targets: ['implant'] },
  'section:significantProcedures.entry': { targets: ['pastProcedure'] },

  'section:findings': { max: 1 },
  'section:findings.text': asked('Objektivní nález', 'Examination'),
  'section:findings.entry': { show: 'L1', targets: Object.keys(FINDING_KINDS) },
  'section:procedure': named('Léky a výkony', 'Drugs and procedures'),
  'section:procedure.entry': { show: 'L1', targets: ['procedure', 'drugGiving'] },
  'section:courseOfTreatment.entry': { show: 'L1', targets: ['note'] },
  'section:diagnosticSummary': named('Pracovní diagnóza', 'Working diagnosis'),
  'section:diagnosticSummary.text': {
    ...MORE,
    label: words('Upřesnění diagnózy', 'In more detail'),
  },
  'section:diagnosticSummary.entry': { show: 'L1', targets: ['diagnosis'] },
  'section:recommendations': named('Doporučení', 'Advice'),
  'section:recommendations.text': asked('Doporučení a poučení', 'Advice given'),
  'section:recommendations.entry': { ...MORE, targets: ['advice'] },
  'section:attachments': { label: words('Přílohy', 'Attachments'), max: 1 },
  'section:attachments.text': MORE,
  'section:attachments.entry': { targets: ['attachment'] },
};
