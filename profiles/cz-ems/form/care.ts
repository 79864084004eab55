import type { Item } from '../../../src/lib/model/draft.ts';
import type { FieldsOptions, KindDefinition } from '../../../src/lib/model/definition.ts';
import { asked, core, ems, HL7, MORE, SNOMED, starter, usually, words } from './words.ts';

const PROCEDURE = ems('cz-procedure-ems');
const CONDITION = ems('cz-condition-ems');

function coded(system: string, code: string): Item {
  return { coding: [{ system: HL7 + system, code }] };
}

const DONE: FieldsOptions = {
  status: usually('completed'),
  'performed[x]': { types: ['dateTime'] },
  performedDateTime: asked('Čas', 'Time'),
};

export const CARE_KINDS: Record<string, KindDefinition> = {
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
  diagnosis: {
    profile: CONDITION,
    label: words('Diagnóza', 'Diagnosis'),
    fields: {
      code: asked('Diagnóza', 'Diagnosis', { suggest: starter('ems-diagnoses') }),
      clinicalStatus: MORE,
      verificationStatus: usually(coded('condition-ver-status', 'provisional')),
    },
  },
  pastIllness: {
    profile: CONDITION,
    label: words('Onemocnění', 'Illness'),
    fields: { code: asked('Onemocnění', 'Illness', { suggest: starter('ems-diagnoses') }) },
  },
  procedure: {
    profile: PROCEDURE,
    label: words('Výkon', 'Procedure'),
    fields: {
      ...DONE,
      code: asked('Výkon', 'Procedure', { suggest: starter('ems-procedures') }),
      partOf: { label: words('Podaný lék', 'Drug given'), targets: ['drug'] },
      usedReference: { label: words('Použitý prostředek', 'Device used') },
    },
  },
  note: {
    profile: PROCEDURE,
    label: words('Poznámka', 'Note'),
    fields: {
      ...DONE,
      'code.text': asked('Poznámka', 'Note', { required: true, widget: 'multiline' }),
      'code.coding': MORE,
    },
  },
  // The report has no section for drugs. As in the guide's example, a procedure points at each.
  drugGiving: {
    profile: PROCEDURE,
    label: words('Podání léku', 'Drug given'),
    fields: {
      ...DONE,
      performedDateTime: MORE,
      code: {
        value: {
          coding: [{ system: SNOMED, code: '18629005', display: 'Administration of medication' }],
        },
      },
      partOf: asked('Lék', 'Drug', { required: true, max: 1, targets: ['drug'] }),
    },
  },
  drug: {
    profile: ems('cz-medication-administration'),
    label: words('Lék', 'Drug'),
    fields: {
      status: usually('completed'),
      'medication[x]': { types: ['CodeableConcept', 'Reference'] },
      medicationCodeableConcept: asked('Lék', 'Drug', { suggest: starter('ems-drugs') }),
      medicationReference: { ...MORE, label: words('Přípravek podle SÚKL', 'SÚKL product') },
      'effective[x]': { types: ['dateTime'] },
      effectiveDateTime: asked('Čas', 'Time'),
      'dosage.dose': asked('Dávka', 'Dose', { suggest: starter('ems-dose-units') }),
      'dosage.route': asked('Cesta', 'Route', { suggest: starter('ems-routes') }),
    },
  },
};
