import type { FieldsOptions, KindDefinition } from '../../../src/lib/model/definition.ts';
import { HDR, STARTER } from './names.ts';

const active = (system: string) => ({
  coding: [
    {
      system: `http://terminology.hl7.org/CodeSystem/${system}`,
      code: 'active',
      display: 'Active',
    },
  ],
});

export const clinicalKinds: Record<string, KindDefinition> = {
  complication: {
    profile: `${HDR}cz-condition-hdr`,
    label: { cs: 'Komplikace', en: 'Complication' },
  },
};

export const clinicalFields: Record<string, FieldsOptions> = {
  [`${HDR}cz-condition-hdr`]: {
    code: { label: { cs: 'Diagnóza', en: 'Diagnosis' }, suggest: `${STARTER}diagnoses` },
    clinicalStatus: { default: active('condition-clinical'), show: 'L3' },
    'category:poa': { label: { cs: 'Kdy vznikla', en: 'When it arose' }, show: 'L3' },
    'category:treated': {
      label: { cs: 'Léčba za hospitalizace', en: 'Treatment during the stay' },
      show: 'L3',
    },
    category: { show: 'more' },
    'stage.assessment': { targets: [] },
    severity: { show: 'more' },
    'onset[x]': { types: ['dateTime', 'string'], show: 'more' },
    'abatement[x]': { types: ['dateTime', 'string'] },
  },
  [`${HDR}cz-allergyIntolerance-hdr`]: {
    code: {
      label: { cs: 'Alergie na', en: 'Allergic to' },
      help: {
        cs: 'Nemá-li pacient žádnou, zvolte „Žádná známá alergie“.',
        en: 'If the patient has none, choose "No known allergy".',
      },
      suggest: `${STARTER}allergens`,
    },
    clinicalStatus: { default: active('allergyintolerance-clinical') },
    'onset[x]': { types: ['dateTime', 'string'] },
    'reaction.manifestation': { suggest: `${STARTER}allergy-reactions` },
  },
};
