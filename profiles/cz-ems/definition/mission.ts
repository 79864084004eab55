import type { FieldsOptions, KindDefinition } from '../../../src/lib/model/definition.ts';
import { PATHS, TIMES } from './paths.ts';
import { asked, ems, MORE, named, never, starter, usually, words } from './words.ts';

const ENDING = 'hospitalization.extension:terminationMethod';
const KRZP = { system: 'https://ncez.mzcr.cz/fhir/sid/krzp' };

const HANDOVER: FieldsOptions = {
  hospitalization: asked('Ukončení', 'Ending'),
  [ENDING]: named('Způsob ukončení', 'How care ended'),
  [`${ENDING}.extension:handingOverStaff`]: named('Předávající', 'Handed over by'),
  [`${ENDING}.extension:receivingStaffId`]: named('Přebírající', 'Received by'),
  [`${ENDING}.extension:receivingStaffText`]: named('Převzal(a)', 'Received by'),
  'location:destination': named('Místo předání', 'Place of handover'),
  [`${ENDING}.extension:code.valueCoding`]: asked('Způsob ukončení', 'How care ended', {
    widget: 'buttons',
  }),
  [`${ENDING}.extension:dateTime.valueDateTime`]: asked('Čas úmrtí (i odhadem)', 'Time of death'),
  [`${ENDING}.extension:handingOverStaff.valueIdentifier`]: asked(
    'Předávající: číslo KRZP',
    'Handed over by: KRZP number',
    { value: KRZP, silent: false },
  ),
  [`${ENDING}.extension:receivingStaffId.valueIdentifier`]: asked(
    'Přebírající: číslo KRZP',
    'Received by: KRZP number',
    { value: KRZP, silent: false },
  ),
  [`${ENDING}.extension:receivingStaffText.valueString`]: asked('Převzal(a)', 'Received by'),
  'hospitalization.destination': asked('Cílové zařízení', 'Hospital', { targets: ['hospital'] }),
  'hospitalization.dischargeDisposition.text': asked('Upřesnění ukončení', 'Ending in words'),
  'hospitalization.dischargeDisposition.coding': MORE,
  'location:destination.location': asked('Oddělení', 'Department', { targets: ['ward'] }),
};

export const MISSION_KINDS: Record<string, KindDefinition> = {
  dispatch: {
    profile: ems('cz-encounter-ems'),
    label: words('Výjezd', 'Mission'),
    fields: {
      'identifier:dispatchNumber': asked('Číslo výjezdu', 'Dispatch number'),
      'identifier:dispatchNumber.value': asked('Číslo výjezdu', 'Dispatch number'),
      'identifier:dispatchNumber.system': MORE,
      'identifier:otherId': { ...MORE, label: words('Další číslo výjezdu', 'Other number') },
      status: usually('finished'),
      priority: asked('Naléhavost', 'Urgency'),
      type: asked('Klasifikace výzvy', 'Reason for the call', { widget: 'buttons' }),
      'period.start': asked('Čas oznámení', 'Time of the call'),
      'period.end': asked('Čas ukončení výjezdu', 'End of the mission'),
      reasonCode: asked('Nynější onemocnění', 'Present illness'),
      'reasonCode.text': asked('Nynější onemocnění', 'Present illness', { widget: 'multiline' }),
      'reasonCode.coding': MORE,
      serviceProvider: { wire: 'custodian' },
      'participant.individual': { targets: ['crewMember'] },
      ...never('location hospitalization.origin'),
      'location:scene': asked('Místo události', 'Scene'),
      'location:scene.location': asked('Místo události', 'Scene', { targets: ['scene'] }),
      ...HANDOVER,
    },
  },
  mission: {
    profile: ems('cz-encounter-mission-ems'),
    label: words('Časy výjezdu', 'Mission times'),
    fields: {
      ...never('identifier type priority participant reasonCode hospitalization serviceProvider'),
      status: usually('finished'),
      period: asked('Časy výjezdu a předání', 'Times of setting out and handover', {
        required: true,
      }),
      'period.start': asked('Čas výjezdu', 'Time of setting out'),
      'period.end': asked('Čas předání', 'Time of handover'),
      location: asked('Pobyt na místě', 'On scene', { max: 1 }),
      'location.location': { wire: PATHS.scene, label: words('Místo události', 'Scene') },
      'location.period.start': asked('Čas příjezdu na místo', 'Time of reaching the scene'),
      'location.period.end': asked('Čas odjezdu z místa', 'Time of leaving the scene'),
    },
  },
  order: {
    profile: ems('cz-servicerequest-ems'),
    label: words('Výzva posádce', 'Alert to the crew'),
    fields: {
      status: usually('completed'),
      intent: usually('order'),
      code: MORE,
      authoredOn: asked('Čas výzvy', 'Time of the alert'),
    },
  },
  arrival: {
    profile: ems('cz-observation-arrival-at-destination-time-ems'),
    label: words('Příjezd do cíle', 'At destination'),
    fields: {
      ...never(
        'identifier category dataAbsentReason interpretation bodySite method device component',
      ),
      status: usually('final'),
      effectiveDateTime: { wire: TIMES.arrived },
      'effective[x]': { types: ['dateTime'] },
      valueDateTime: asked('Čas příjezdu do cíle', 'Time of reaching the destination'),
    },
  },
  call: {
    profile: ems('cz-communication-ems'),
    label: words('Tísňové volání', 'Emergency call'),
    fields: {
      ...never('basedOn payload'),
      received: { wire: TIMES.called },
      recipient: asked('Operátor', 'Dispatcher', { max: 1, targets: ['dispatcher'] }),
      sender: asked('Volající', 'Caller', { targets: ['caller'] }),
    },
  },
  team: {
    profile: ems('cz-careteam-ems'),
    label: words('Výjezdová skupina', 'Crew'),
    fields: {
      status: usually('active'),
      'participant.role': { suggest: starter('crew-roles') },
      'participant.member': { targets: ['worker'] },
    },
  },
  vehicle: {
    profile: ems('cz-vehicle-location-ems'),
    label: words('Vozidlo', 'Vehicle'),
    fields: {
      name: MORE,
      address: MORE,
      'identifier:callSign': asked('Volací znak', 'Call sign'),
      'identifier:callSign.value': asked('Volací znak', 'Call sign'),
      'identifier:licensePlate': asked('Registrační značka', 'Number plate'),
      'identifier:licensePlate.value': asked('Registrační značka', 'Number plate'),
      'identifier:VIN': { ...MORE, label: words('VIN', 'VIN') },
      'identifier:helicopterId': { ...MORE, label: words('Imatrikulace', 'Aircraft registration') },
    },
  },
  station: {
    profile: ems('cz-location-ems'),
    label: words('Výjezdová základna', 'Station'),
    fields: { name: asked('Výjezdová základna', 'Station'), address: MORE },
  },
  scene: {
    profile: ems('cz-location-ems'),
    label: words('Místo události', 'Scene'),
    fields: {
      name: MORE,
      'address.text': asked('Místo události', 'Scene', {
        help: words('Adresa nebo popis místa.', 'An address or a description.'),
      }),
      'address.line': MORE,
      'address.city': MORE,
      'address.postalCode': MORE,
      'address.country': MORE,
      position: asked('Poloha GPS', 'GPS position'),
      'position.latitude': asked('Šířka', 'Latitude', { plausible: { min: -90, max: 90 } }),
      'position.longitude': asked('Délka', 'Longitude', { plausible: { min: -180, max: 180 } }),
    },
  },
  ward: {
    profile: ems('cz-location-ems'),
    label: words('Oddělení', 'Department'),
    fields: { name: asked('Oddělení', 'Department'), address: MORE },
  },
};
