import type { FieldsOptions, KindDefinition } from '../../../src/lib/model/definition.ts';
import { asked, core, MORE, named, never, starter, usually, words } from './words.ts';

export const PEOPLE_FIELDS: Record<string, FieldsOptions> = {
  [core('cz-patient-core')]: {
    'identifier:RC': asked('Rodné číslo', 'Birth number'),
    'identifier:RID': asked('Resortní identifikátor (RID)', 'Patient identifier (RID)'),
    'identifier:RID.value': asked('Resortní identifikátor (RID)', 'Patient identifier (RID)', {
      help: words(
        'Deset číslic. Dočasný RID začíná písmenem D.',
        'Ten digits. A temporary RID starts with D.',
      ),
    }),
    'identifier:CPOJ': { ...MORE, label: words('Číslo pojištěnce', 'Insurance number') },
    'identifier:OP': { ...MORE, label: words('Občanský průkaz', 'Identity card') },
    'identifier:PAS': { ...MORE, label: words('Cestovní pas', 'Passport') },
    'name.text': named('Celé jméno (nelze-li rozdělit)', 'Full name (if it cannot be split)'),
    'extension:registeringProvider': named('Registrující poskytovatel', 'Registered with'),
    'extension:registeringProvider.extension:value.valueReference': { targets: ['hospital'] },
    telecom: asked('Telefon', 'Telephone'),
    'telecom.value': asked('Telefon', 'Telephone'),
    'telecom.system': usually('phone'),
    ...never('link photo'),
    address: asked('Bydliště', 'Home address'),
    contact: asked('Kontaktní osoba', 'Contact person'),
    generalPractitioner: {
      label: words('Praktický lékař', 'General practitioner'),
      show: 'L3',
      targets: ['worker'],
    },
  },
  [core('cz-address')]: {
    'extension:addressPoint': named('Adresní místo RÚIAN', 'Address point in RÚIAN'),
    'extension:permanentResidence': named('Trvalé bydliště', 'Permanent residence'),
  },
  [core('cz-practitioner-core')]: {
    'identifier:KRZP': asked('Číslo KRZP', 'KRZP number', { max: 1 }),
    'identifier:CLK': named('Evidenční číslo ČLK', 'Medical Chamber number'),
    'identifier:CLeK': named('Evidenční číslo ČLnK', 'Chamber of Pharmacists number'),
    'telecom.system': usually('phone'),
    telecom: named('Služební telefon', 'Work telephone'),
    'telecom.value': named('Služební telefon', 'Work telephone'),
    address: named('Adresa pracoviště', 'Work address'),
  },
};

export const PEOPLE_KINDS: Record<string, KindDefinition> = {
  worker: { profile: core('cz-practitioner-core'), label: words('Zdravotník', 'Health worker') },
  crewMember: {
    profile: core('cz-practitionerrole-core'),
    label: words('Člen posádky', 'Crew member'),
    fields: {
      practitioner: asked('Pracovník', 'Person', { targets: ['worker'] }),
      organization: { wire: 'custodian' },
      'code:NRZP_POVOLANI': asked('Role', 'Role', { max: 1, suggest: starter('crew-roles') }),
    },
  },
  dispatcher: {
    profile: core('cz-practitioner-core'),
    label: words('Operátor', 'Dispatcher'),
    fields: {
      identifier: asked('Číslo operátora', 'Dispatcher’s number', { max: 1 }),
      'identifier.system': MORE,
      'identifier:KRZP': MORE,
      telecom: MORE,
      address: MORE,
    },
  },
  caller: {
    profile: core('cz-relatedPerson-core'),
    label: words('Volající', 'Caller'),
    fields: {
      name: MORE,
      relationship: MORE,
      telecom: asked('Telefon', 'Telephone'),
      'telecom.value': asked('Telefon', 'Telephone'),
      'telecom.system': usually('phone'),
    },
  },
  service: {
    profile: core('cz-organization-core'),
    label: words('Záchranná služba', 'Ambulance service'),
    fields: {
      name: asked('Název záchranné služby', 'Name of the service'),
      'identifier:ICO': asked('IČO', 'Company number (IČO)'),
    },
  },
  hospital: {
    profile: core('cz-organization-core'),
    label: words('Cílové zařízení', 'Hospital'),
    fields: { name: asked('Cílové zařízení', 'Hospital') },
  },
  insurer: {
    profile: core('cz-organization-core'),
    label: words('Pojišťovna', 'Insurer'),
    fields: {
      name: asked('Název pojišťovny', 'Name of the insurer'),
      'identifier:KP': asked('Kód pojišťovny', 'Insurer code'),
    },
  },
  insurance: {
    profile: core('cz-coverage'),
    label: words('Zdravotní pojištění', 'Health insurance'),
    fields: {
      status: usually('active'),
      'extension:kodNahrady': named('Kód náhrady', 'Grounds for recovering the cost'),
      payor: asked('Pojišťovna', 'Insurer', { targets: ['insurer'] }),
    },
  },
};
