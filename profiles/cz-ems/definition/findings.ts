import type { JsonObject } from '../../../src/lib/fhir/json.ts';
import type { FieldsOptions, KindDefinition } from '../../../src/lib/model/definition.ts';
import type { Text } from '../../../src/lib/model/text.ts';
import { asked, ems, fhir, HL7, MORE, never, SNOMED, UCUM, usually, words } from './words.ts';

const VITAL_SIGN = ems('cz-observation-vitalSigns-ems');
const OTHER = ems('cz-observation-OtherOF-ems');

function category(code: string): FieldsOptions {
  return { category: { value: { coding: [{ system: `${HL7}observation-category`, code }] } } };
}

function snomed(code: string, display: string): JsonObject {
  return { system: SNOMED, code, display };
}

function quantity(label: Text, code: string, unit: string, min: number, max: number) {
  return {
    valueQuantity: {
      label,
      show: 'L1',
      value: { unit, system: UCUM, code },
      silent: false,
      plausible: { min, max },
    },
    'valueQuantity.value': { label, required: true },
  } satisfies FieldsOptions;
}

const TIMED: FieldsOptions = { status: usually('final'), effectiveDateTime: asked('Čas', 'Time') };

/** One figure in one cell, with no room for more. */
function observation(profile: string, label: Text, fields: FieldsOptions): KindDefinition {
  const beyond = never(
    'identifier category dataAbsentReason interpretation bodySite method device component',
  );
  return { profile, label, fields: { ...beyond, ...TIMED, ...fields } };
}

/** A reading with one unit. Outside its range it is more likely a slip than a finding. */
function reading(
  profile: string,
  label: Text,
  coding: JsonObject,
  ...measured: [code: string, unit: string, min: number, max: number]
): KindDefinition {
  return observation(profile, label, {
    ...(profile === VITAL_SIGN && category('vital-signs')),
    code: { value: { coding: [coding] } },
    ...quantity(label, ...measured),
    valueString: MORE,
  });
}

// FHIR's own profiles for body measures apply by their LOINC codes, and demand a time.
function bodyMeasure(id: string, label: Text, fields: FieldsOptions): KindDefinition {
  return observation(ems(`cz-observation-${id}-ems`), label, {
    ...category('vital-signs'),
    'effective[x]': { types: ['dateTime'] },
    effectiveDateTime: { auto: 'now' },
    ...fields,
  });
}

const WEIGHT = words('Hmotnost', 'Weight');
const HEIGHT = words('Výška', 'Height');

export const FINDING_KINDS: Record<string, KindDefinition> = {
  finding: {
    profile: fhir('Observation'),
    label: words('Jiné vyšetření', 'Other test'),
    fields: {
      ...TIMED,
      code: asked('Vyšetření', 'Test'),
      'effective[x]': { types: ['dateTime'] },
      'value[x]': { types: ['string', 'Quantity', 'CodeableConcept'] },
      valueString: asked('Výsledek', 'Result'),
    },
  },
  systolic: reading(
    VITAL_SIGN,
    words('Systolický tlak', 'Systolic pressure'),
    snomed('271649006', 'Systolic blood pressure'),
    'mm[Hg]',
    'mmHg',
    0,
    300,
  ),
  diastolic: reading(
    VITAL_SIGN,
    words('Diastolický tlak', 'Diastolic pressure'),
    snomed('271650006', 'Diastolic blood pressure'),
    'mm[Hg]',
    'mmHg',
    0,
    200,
  ),
  pulse: reading(
    VITAL_SIGN,
    words('Tepová frekvence', 'Pulse'),
    snomed('364075005', 'Heart rate'),
    '/min',
    '/min',
    0,
    300,
  ),
  breathing: reading(
    VITAL_SIGN,
    words('Dechová frekvence', 'Respiratory rate'),
    snomed('86290005', 'Respiratory rate'),
    '/min',
    '/min',
    0,
    90,
  ),
  saturation: reading(
    VITAL_SIGN,
    words('Saturace kyslíkem', 'Oxygen saturation'),
    snomed('103228002', 'Hemoglobin saturation with oxygen'),
    '%',
    '%',
    30,
    100,
  ),
  temperature: reading(
    VITAL_SIGN,
    words('Teplota', 'Temperature'),
    snomed('386725007', 'Body temperature'),
    'Cel',
    '°C',
    15,
    44,
  ),
  carbonDioxide: reading(
    OTHER,
    words('EtCO₂', 'EtCO₂'),
    snomed('250790007', 'End tidal carbon dioxide tension'),
    'mm[Hg]',
    'mmHg',
    0,
    150,
  ),
  glucose: reading(
    OTHER,
    words('Glykemie', 'Blood glucose'),
    snomed('365812005', 'Blood glucose level'),
    'mmol/L',
    'mmol/l',
    0.3,
    45,
  ),
  avpu: observation(OTHER, words('Vědomí AVPU', 'Consciousness (AVPU)'), {
    code: { value: { coding: [snomed('449159002', 'Alert voice pain unresponsive scale')] } },
    'value[x]': { types: ['string'] },
    valueString: asked('Vědomí AVPU', 'Consciousness (AVPU)'),
  }),
  oxygen: observation(ems('cz-observation-oxygen-ems'), words('Kyslík', 'Oxygen'), {
    valueBoolean: asked('Kyslík podáván', 'Oxygen given'),
    'component:OxygenFlowRate': asked('Průtok kyslíku', 'Oxygen flow'),
    'component:OxygenFlowRate.valueQuantity': asked('Průtok kyslíku', 'Oxygen flow', {
      value: { code: 'L/min' },
      silent: false,
      plausible: { min: 0, max: 60 },
    }),
  }),
  comaScore: observation(ems('cz-observation-gcs-ems'), words('GCS', 'GCS'), {
    ...category('survey'),
    code: { value: { coding: [snomed('248241002', 'Glasgow coma score')] } },
    valueInteger: asked('GCS', 'GCS', { plausible: { min: 3, max: 15 } }),
    'component:eyeOpening': asked('Otevření očí', 'Eye opening'),
    'component:verbalResponse': asked('Slovní odpověď', 'Verbal response'),
    'component:motorResponse': asked('Motorická odpověď', 'Motor response'),
  }),
  weight: bodyMeasure('weight', WEIGHT, quantity(WEIGHT, 'kg', 'kg', 0.3, 350)),
  height: bodyMeasure('height', HEIGHT, quantity(HEIGHT, 'cm', 'cm', 20, 240)),
};
