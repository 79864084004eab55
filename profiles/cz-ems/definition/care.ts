import type { FieldsOptions, KindDefinition } from '../../../src/lib/model/definition.ts';
import { asked, coded, core, ems, MORE, named, SNOMED, starter, usually, words } from './words.ts';

const PROCEDURE = ems('cz-procedure-ems');
const CONDITION = ems('cz-condition-ems');

const DONE: FieldsOptions = {
  status: usually('completed'),
  'performed[x]': { types: ['dateTime'] },
  performedDateTime: asked('Čas', 'Time'),
};

export const CARE_KINDS: Record<string, KindDefinition> = {
  diagnosis: {
    profile: CONDITION,
    label: words('Diagnóza', 'Diagnosis'),
    fields: {
      code: asked('Diagnóza', 'Diagnosis', { suggest: starter('ems-diagnoses') }),
      clinicalStatus: MORE,
      verificationStatus: usually(coded('condition-ver-status', 'provisional')),
    },
  },
  procedure: {
    profile: PROCEDURE,
    label: words('Výkon', 'Procedure'),
    fields: {
      ...DONE,
      code: asked('Výkon', 'Procedure', { suggest: starter('ems-procedures') }),
      partOf: named('Podaný lék', 'Drug given'),
      usedReference: named('Použitý prostředek', 'Device used'),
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
      medicationReference: {
        ...MORE,
        label: words('Přípravek podle SÚKL', 'SÚKL product'),
        targets: ['medicine'],
      },
      'effective[x]': { types: ['dateTime'] },
      effectiveDateTime: asked('Čas', 'Time'),
      'dosage.dose': asked('Dávka', 'Dose', {
        suggest: starter('ems-dose-units'),
        plausible: { min: 0 },
      }),
      // A number with no unit is not a dose.
      'dosage.dose.value': asked('Dávka', 'Dose', { required: true }),
      'dosage.dose.unit': asked('Jednotka dávky', 'Unit of the dose', { required: true }),
      'dosage.route': asked('Cesta', 'Route', { suggest: starter('ems-routes') }),
    },
  },
  medicine: { profile: core('medication-cz-core'), label: words('Léčivý přípravek', 'Medicine') },
  equipment: {
    profile: core('cz-device-observer'),
    label: words('Přístroj nebo pomůcka', 'Equipment'),
  },
  advice: {
    profile: ems('cz-carePlan-ems'),
    label: words('Plán další péče', 'Plan of further care'),
    fields: {
      status: usually('active'),
      intent: usually('proposal'),
      addresses: { targets: ['diagnosis'] },
    },
  },
  attachment: {
    profile: core('cz-attachment'),
    label: words('Příloha', 'Attachment'),
    fields: { status: usually('current'), author: { targets: ['crewMember'] } },
  },
};
