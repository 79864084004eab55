import type { FieldsOptions } from '../../../src/lib/model/definition.ts';
import { FINDING_KINDS } from './findings.ts';
import { asked, MORE, words } from './words.ts';

const HISTORIES = [
  'InfectiousContacts',
  'TravelHx',
  'SocialHistory',
  'PastIllnessHx',
  'ProceduresHx',
  'ImmunizationHx',
  'FamilyHistory',
  'SubstanceUse',
  'AlcoholUse',
  'TobaccoUse',
  'DrugUse',
  'HistoryMedicalDevices',
];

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
  ...Object.fromEntries(NARRATED.map((name) => [`section:${name}.text`, MORE])),
  ...Object.fromEntries(HISTORIES.map((name) => [`section:patientHx.section:${name}`, MORE])),

  'section:mission.entry:missionEncounter': asked('Časy výjezdu', 'Mission times', {
    targets: ['mission'],
  }),
  'section:mission.entry:destinationArrivalTime': asked('Příjezd do cíle', 'At destination', {
    targets: ['arrival'],
  }),
  'section:mission.entry:ambulance': asked('Vozidlo', 'Vehicle', { max: 1, targets: ['vehicle'] }),
  'section:dispatch': { label: words('Posádka a tísňová výzva', 'Crew and emergency call') },
  'section:dispatch.entry': { show: 'L1', targets: ['crewMember', 'station', 'call'] },
  'section:timeline.entry': { show: 'L1', targets: ['order'] },
  'section:payers': { label: words('Zdravotní pojištění', 'Health insurance') },
  'section:payers.entry': asked('Pojištění', 'Insurance', { targets: ['insurance'] }),

  'section:patientHx.text': asked('Osobní anamnéza a užívané léky', 'Past history and medication'),
  'section:patientHx.entry': MORE,
  'section:patientHx.section:PastIllnessHx.entry': { targets: ['pastIllness'] },
  'section:allergies.entry': { targets: ['allergy'] },
  'section:alert.text': asked('Varování', 'Alerts', {
    help: words(
      'Co musí každý vědět hned: antikoagulancia, infekce, agresivita, dříve vyslovené přání.',
      'What everybody must know at once: anticoagulants, infection, aggression, advance directive.',
    ),
  }),
  'section:alert.entry:flag': MORE,
  'section:alert.entry:detectedIssue': MORE,
  'section:alert.entry:riskAssessment': MORE,

  'section:findings': { max: 1 },
  'section:findings.text': asked('Objektivní nález', 'Examination'),
  'section:findings.entry': { show: 'L1', targets: Object.keys(FINDING_KINDS) },
  'section:procedure': { label: words('Léky a výkony', 'Drugs and procedures') },
  'section:procedure.entry': { show: 'L1', targets: ['procedure', 'drugGiving'] },
  'section:courseOfTreatment.entry': { show: 'L1', targets: ['note'] },
  'section:diagnosticSummary': { label: words('Pracovní diagnóza', 'Working diagnosis') },
  'section:diagnosticSummary.text': {
    ...MORE,
    label: words('Upřesnění diagnózy', 'In more detail'),
  },
  'section:diagnosticSummary.entry': { show: 'L1', targets: ['diagnosis'] },
  'section:recommendations': { label: words('Doporučení', 'Advice') },
  'section:recommendations.text': asked('Doporučení a poučení', 'Advice given'),
  'section:recommendations.entry': MORE,
  'section:attachments': { label: words('Přílohy', 'Attachments'), max: 1 },
};
