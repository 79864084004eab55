import type { QuickAddBlock } from '../../../src/lib/model/blocks/quick-add.ts';
import type { PresetsBlock, UnknownBlock } from '../../../src/lib/model/blocks/shortcuts.ts';
import type { TimesBlock } from '../../../src/lib/model/blocks/times.ts';
import { PATHS, TIMES } from './paths.ts';
import { words } from './words.ts';

/** The endings after which the crew leaves the scene without the patient. */
const ENDED_ON_SCENE = ['01', '02', '03', '04', '05', '06', '08', '10'];

export const MISSION_TIMES: TimesBlock = {
  widget: 'times',
  label: words('Časy', 'Times'),
  times: [
    { label: words('Oznámení', 'Call'), path: TIMES.called },
    { label: words('Výzva', 'Alert'), path: TIMES.alerted },
    { label: words('Výjezd', 'Set out'), path: TIMES.setOut },
    { label: words('Na místě', 'On scene'), path: TIMES.onScene },
    {
      label: words('Odjezd', 'Left scene'),
      path: TIMES.leftScene,
      mayBeLate: { when: { path: `/${PATHS.ending}`, codes: ENDED_ON_SCENE } },
    },
    { label: words('V cíli', 'At hospital'), path: TIMES.arrived },
    { label: words('Předání', 'Handover'), path: TIMES.handedOver, endsCare: true },
    { label: words('Ukončení', 'Finished'), path: TIMES.ended },
  ],
};

// No code system has the four degrees, so the degree is recorded as text.
export const URGENCY: PresetsBlock = {
  widget: 'presets',
  path: PATHS.urgency,
  options: ['1', '2', '3', '4'].map((degree) => ({
    label: words(degree, degree),
    parts: [{ path: 'text', item: degree }],
  })),
};

export const INSURERS = [
  ['111', 'VZP', 'Všeobecná zdravotní pojišťovna ČR'],
  ['201', 'VoZP', 'Vojenská zdravotní pojišťovna ČR'],
  ['205', 'ČPZP', 'Česká průmyslová zdravotní pojišťovna'],
  ['207', 'OZP', 'Oborová zdravotní pojišťovna'],
  ['209', 'ZPŠ', 'Zaměstnanecká pojišťovna Škoda'],
  ['211', 'ZP MV', 'Zdravotní pojišťovna ministerstva vnitra ČR'],
  ['213', 'RBP', 'RBP, zdravotní pojišťovna'],
];

export const INSURER: PresetsBlock = {
  widget: 'presets',
  path: `${PATHS.insurance}.payor`,
  options: INSURERS.map(([code, short, name]) => ({
    label: words(`${code} ${short}`, `${code} ${short}`),
    parts: [
      { path: 'identifier:KP.value', item: code },
      { path: 'name', item: name },
    ],
  })),
};

export const UNIDENTIFIED: UnknownBlock = {
  widget: 'unknown',
  button: words('Neznámá totožnost', 'Unidentified patient'),
  fields: ['name.family', 'name.given', 'birthDate', 'identifier:RID.value'].map((path) => ({
    path: `subject.${path}`,
  })),
};

export const ALLERGIES: QuickAddBlock = {
  widget: 'quick-add',
  label: words('Alergie', 'Allergies'),
  lists: [
    {
      label: words('Alergie', 'Allergy'),
      heading: words('Alergie', 'Allergies'),
      path: PATHS.allergies,
      fields: [
        { path: 'code', width: 'half' },
        { path: 'reaction.manifestation', width: 'half' },
      ],
      none: {
        label: words('Žádné známé alergie', 'No known allergies'),
        path: 'code',
        concept: {
          system: 'http://hl7.org/fhir/uv/ips/CodeSystem/absent-unknown-uv-ips',
          code: 'no-known-allergies',
          display: 'No known allergies',
          labels: { cs: 'Žádné známé alergie' },
        },
      },
    },
  ],
};

export const CARE: QuickAddBlock = {
  widget: 'quick-add',
  lists: [
    {
      label: words('Lék', 'Drug'),
      heading: words('Podané léky', 'Drugs given'),
      path: PATHS.drugs,
      about: { path: 'partOf' },
      time: { path: 'partOf.effectiveDateTime' },
      fields: [
        { path: 'partOf.medicationCodeableConcept' },
        { path: 'partOf.dosage.dose', width: 'half' },
        { path: 'partOf.dosage.route', width: 'half' },
      ],
    },
    {
      label: words('Výkon', 'Procedure'),
      heading: words('Výkony', 'Procedures'),
      path: PATHS.procedures,
      time: { path: 'performedDateTime' },
      fields: [{ path: 'code' }],
    },
    {
      label: words('Poznámka', 'Note'),
      heading: words('Průběh ošetření', 'Course of treatment'),
      path: PATHS.notes,
      time: { path: 'performedDateTime' },
      fields: [{ path: 'code.text' }],
    },
  ],
};

export const DIAGNOSES: QuickAddBlock = {
  widget: 'quick-add',
  label: words('Pracovní diagnóza', 'Working diagnosis'),
  lists: [
    {
      label: words('Diagnóza', 'Diagnosis'),
      heading: words('Pracovní diagnóza', 'Working diagnosis'),
      path: PATHS.diagnoses,
      fields: [{ path: 'code' }],
    },
  ],
};
