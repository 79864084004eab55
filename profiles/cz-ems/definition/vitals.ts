import type { Measure, VitalsBlock } from '../../../src/lib/model/blocks/vitals.ts';
import { PATHS } from './paths.ts';
import { words } from './words.ts';

const TEXT = { path: 'valueString' };

function measure(kind: string, parts: Partial<Measure>): Measure {
  return { path: `${PATHS.findings}(${kind})`, time: { path: 'effectiveDateTime' }, ...parts };
}

function quantity(kind: string): Measure {
  return measure(kind, { value: { path: 'valueQuantity.value' }, text: TEXT });
}

export const VITALS: VitalsBlock = {
  widget: 'vitals',
  label: words('Životní funkce', 'Vital signs'),
  help: words(
    'Tlak pište jako 120/80 nebo 120,80. GCS jako tři číslice (oči, řeč, motorika): 456.',
    'Type pressure as 120/80 or 120.80, and GCS as three digits (eyes, verbal, motor): 456.',
  ),
  columns: [
    {
      label: words('Krevní tlak', 'Blood pressure'),
      short: words('TK', 'BP'),
      unit: 'mmHg',
      measures: [quantity('systolic'), quantity('diastolic')],
      trend: true,
    },
    {
      label: words('Tepová frekvence', 'Pulse'),
      short: words('TF', 'HR'),
      unit: '/min',
      measures: [quantity('pulse')],
      trend: true,
    },
    {
      label: words('Dechová frekvence', 'Respiratory rate'),
      short: words('DF', 'RR'),
      unit: '/min',
      measures: [quantity('breathing')],
    },
    {
      label: words('Saturace kyslíkem', 'Oxygen saturation'),
      short: words('SpO₂', 'SpO₂'),
      unit: '%',
      measures: [quantity('saturation')],
      trend: true,
    },
    {
      label: words('Průtok kyslíku', 'Oxygen flow'),
      short: words('O₂', 'O₂'),
      unit: 'l/min',
      measures: [
        measure('oxygen', {
          value: { path: 'component:OxygenFlowRate.valueQuantity.value' },
          given: { path: 'valueBoolean' },
        }),
      ],
    },
    {
      label: words('Oxid uhličitý na konci výdechu', 'End-tidal carbon dioxide'),
      short: words('EtCO₂', 'EtCO₂'),
      unit: 'mmHg',
      measures: [quantity('carbonDioxide')],
    },
    {
      label: words('Teplota', 'Temperature'),
      short: words('TT', 'Temp'),
      unit: '°C',
      measures: [quantity('temperature')],
    },
    {
      label: words('Glykemie', 'Blood glucose'),
      short: words('Glyk.', 'Gluc.'),
      unit: 'mmol/l',
      measures: [quantity('glucose')],
      words: [{ value: 'LO' }, { value: 'HI' }],
    },
    {
      label: words('Vědomí AVPU', 'Consciousness (AVPU)'),
      short: words('AVPU', 'AVPU'),
      measures: [measure('avpu', { text: TEXT })],
      words: [
        { value: 'A', label: words('při vědomí', 'alert') },
        { value: 'V', label: words('reaguje na oslovení', 'responds to voice') },
        { value: 'P', label: words('reaguje na bolest', 'responds to pain') },
        { value: 'U', label: words('nereaguje', 'unresponsive') },
      ],
    },
    {
      label: words('Glasgowská stupnice (GCS)', 'Glasgow Coma Scale (GCS)'),
      short: words('GCS', 'GCS'),
      measures: [
        measure('comaScore', {
          value: { path: 'valueInteger' },
          scores: [
            { path: 'component:eyeOpening.valueInteger', label: words('oči', 'eyes'), max: 4 },
            {
              path: 'component:verbalResponse.valueInteger',
              label: words('řeč', 'verbal'),
              max: 5,
            },
            {
              path: 'component:motorResponse.valueInteger',
              label: words('motorika', 'motor'),
              max: 6,
            },
          ],
        }),
      ],
    },
  ],
};
