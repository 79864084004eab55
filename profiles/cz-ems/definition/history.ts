import type { KindDefinition } from '../../../src/lib/model/definition.ts';
import { asked, coded, core, ems, fhir, HL7, named, starter, usually, words } from './words.ts';

const CONDITION = ems('cz-condition-ems');
const FINAL = { status: usually('final') };

/** Subsections of the history, with the kinds of entry that each takes. */
export const HISTORIES = {
  InfectiousContacts: ['infectiousContact'],
  TravelHx: ['travel'],
  SocialHistory: ['circumstance'],
  PastIllnessHx: ['pastIllness'],
  ProceduresHx: ['pastProcedure'],
  ImmunizationHx: ['vaccination', 'vaccinationDue'],
  FamilyHistory: ['relative'],
  SubstanceUse: ['habit'],
  AlcoholUse: ['habit'],
  TobaccoUse: ['habit'],
  DrugUse: ['habit'],
  HistoryMedicalDevices: ['implant'],
};

export const HISTORY_KINDS: Record<string, KindDefinition> = {
  allergy: {
    profile: core('allergyIntolerance-cz-core'),
    label: words('Alergie', 'Allergy'),
    fields: {
      code: asked('Alergie na', 'Allergic to', { suggest: starter('allergens') }),
      clinicalStatus: { default: coded('allergyintolerance-clinical', 'active') },
      'reaction.manifestation': asked('Projev', 'Reaction', {
        suggest: starter('allergy-reactions'),
      }),
    },
  },
  pastIllness: {
    profile: CONDITION,
    label: words('Onemocnění', 'Illness'),
    fields: { code: asked('Onemocnění', 'Illness', { suggest: starter('ems-diagnoses') }) },
  },
  pastProcedure: {
    profile: ems('cz-procedure-ems'),
    label: words('Dřívější výkon', 'Earlier procedure'),
    fields: { status: usually('completed') },
  },
  implant: {
    profile: core('cz-medical-device'),
    label: words('Implantát nebo pomůcka', 'Implant or aid'),
  },
  alert: {
    profile: ems('cz-flag-ems'),
    label: words('Varování', 'Alert'),
    fields: { status: usually('active'), author: { targets: ['crewMember'] } },
  },
  infectiousContact: {
    profile: ems('cz-observation-infectious-contact-ems'),
    label: words('Kontakt s infekcí', 'Contact with an infection'),
    fields: {
      ...FINAL,
      'category:exposureClass': named('Druh kontaktu', 'Kind of contact'),
      'value[x]': { types: ['CodeableConcept'] },
    },
  },
  travel: {
    profile: ems('cz-observation-travel-ems'),
    label: words('Pobyt v zahraničí', 'Stay abroad'),
    fields: FINAL,
  },
  circumstance: {
    profile: ems('cz-observation-sdoh-ems'),
    label: words('Sociální okolnost', 'Social circumstance'),
    fields: { ...FINAL, 'value[x]': { types: ['string', 'CodeableConcept'] } },
  },
  habit: {
    profile: fhir('Observation'),
    label: words('Údaj o užívání', 'Use'),
    fields: {
      ...FINAL,
      category: {
        value: { coding: [{ system: `${HL7}observation-category`, code: 'social-history' }] },
      },
      'value[x]': { types: ['string', 'Quantity', 'CodeableConcept'] },
    },
  },
  relative: {
    profile: ems('cz-familyMemberHistory-ems'),
    label: words('Příbuzný', 'Relative'),
    fields: { status: usually('partial') },
  },
  vaccination: {
    profile: ems('cz-immunization-ems'),
    label: words('Očkování', 'Vaccination'),
    fields: { status: usually('completed') },
  },
  vaccinationDue: {
    profile: ems('cz-immunizationRecommendation-ems'),
    label: words('Doporučené očkování', 'Vaccination due'),
    fields: {
      recommendation: asked('Doporučení', 'Recommendation'),
      'recommendation.vaccineCode': asked('Vakcína', 'Vaccine'),
      'recommendation.targetDisease': asked('Proti nemoci', 'Against'),
      'recommendation.forecastStatus': asked('Stav očkování', 'Whether it is due'),
      'recommendation.dateCriterion': named('Termín', 'When'),
    },
  },
};
