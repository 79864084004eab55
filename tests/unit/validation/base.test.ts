import { beforeAll, describe, expect, it } from 'vitest';
import { stringifyJson } from '../../../src/lib/fhir/json.ts';
import {
  brief,
  collection,
  CORE,
  documentWith,
  observation,
  patient,
  to,
  UCUM,
  uuid,
  validatorWith,
} from './fixtures.ts';

let validator;
beforeAll(async () => (validator = await validatorWith()));

const absent = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };
const narrative = (html) =>
  patient({
    text: { status: 'generated', div: `<div xmlns="http://www.w3.org/1999/xhtml">${html}</div>` },
  });
const photo = (more) => patient({ photo: [{ contentType: 'text/plain', data: 'YWJj', ...more }] });
const extended = (extension) => patient({ extension: [extension] });
const amount = (value, code) => ({ value, system: UCUM, code });
const coded = (system, code) => observation({ code: { coding: [{ system, code }] } });
const organization = { resourceType: 'Organization', id: 'o', name: 'Test' };
const section = (...entry) => ({ section: [{ title: 'Test', entry }] });

describe('base FHIR', () => {
  it.each([
    patient({ name: [{ given: ['Eva', null], _given: [null, absent] }], _birthDate: absent }),
    patient({ birthDate: '2024-02-29', deceasedDateTime: '2016-12-31T23:59:60.123+14:00' }),
    patient({ contained: [organization], managingOrganization: { reference: '#o' } }),
    patient({
      contained: [{ resourceType: 'RelatedPerson', id: 'r', patient: { reference: '#' } }],
    }),
    photo({ size: 3, hash: 'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=' }),
    narrative('<p id="a"><a href="#a">x</a><img src="data:image/png;base64,YWJj"/></p>'),
    observation({ valueRange: { low: amount(900, 'mg'), high: amount(1, 'g') } }),
    observation({
      effectivePeriod: { start: '2026-01-01T10:00:00+02:00', end: '2026-01-01T09:00:00Z' },
    }),
    observation({ effectiveTiming: { repeat: { when: ['MORN', 'EVE'], offset: 5 } } }),
    documentWith(
      section(to(2)),
      observation({ hasMember: [to(3)] }),
      observation({ hasMember: [to(2)] }),
    ),
    documentWith({}, observation({ subject: to(1) })),
    patient({ meta: { tag: [{ system: 'http://hl7.org/fhir/administrative-gender' }] } }),
  ])('accepts resource %#', (resource) => {
    const findings = validator.validate(resource);
    expect([...brief(findings), ...brief(findings, 'warning')]).toEqual([]);
  });

  it.each([
    [{ resourceType: 'Pacient' }, 'resource-type Pacient'],
    [patient({ colour: 'red' }), 'unknown-element Patient'],
    [patient({ constructor: 'red' }), 'unknown-element Patient'],
    [patient({ active: 'true' }), 'json-type Patient.active'],
    [patient({ active: null }), 'json-null Patient.active'],
    [patient({ name: { text: 'a' } }), 'json-array Patient.name'],
    [observation({ status: ['final'] }), 'json-single Observation.status'],
    [observation({ status: [] }), 'empty-list Observation.status'],
    [observation({ code: {} }), 'empty Observation.code'],
    [observation({ status: undefined }), 'required Observation.status'],
    [observation({ valueString: 'a', valueBoolean: true }), 'choice-repeated Observation.value'],
    [patient({ id: 'a_b' }), 'format-id Patient.id'],
    [patient({ birthDate: '2023-02-29' }), 'format-date Patient.birthDate'],
    [observation({ issued: '2026-01-01T10:00:00' }), 'time-zone Observation.issued'],
    [
      observation({ valueInteger: { $decimal: '1.0' } }),
      'format-number Observation.value.ofType(integer)',
    ],
    [observation({ valueInteger: 2 ** 31 }), 'above-maximum Observation.value.ofType(integer)'],
    [patient({ telecom: [{ rank: 0 }] }), 'below-minimum Patient.telecom[0].rank'],
    [patient({ identifier: [{ system: 'local' }] }), 'uri-relative Patient.identifier[0].system'],
    [
      patient({ identifier: [{ system: 'urn:oid:1.02.3.4' }] }),
      'format-oid Patient.identifier[0].system',
    ],
    [
      patient({
        name: [
          { id: 'a', text: 'a' },
          { id: 'a', text: 'b' },
        ],
      }),
      'duplicate-id Patient.name[1].id',
    ],
    [photo({ data: 'YWI' }), 'format-base64 Patient.photo[0].data'],
    [photo({ size: 4 }), 'attachment-size Patient.photo[0].size'],
    [photo({ hash: 'YWJj' }), 'attachment-hash Patient.photo[0].hash'],

    [
      coded('http://hl7.org/fhir/administrative-gender'),
      'required Observation.code.coding[0].code',
    ],
    [patient({ gender: 'muž' }), 'binding-required Patient.gender'],
    [patient({ _gender: absent }), 'code-missing Patient.gender'],
    [
      coded('http://hl7.org/fhir/administrative-gender', 'x'),
      'code-unknown Observation.code.coding[0].code',
    ],
    [coded('urn:iso:std:iso:3166', 'XQ'), 'code-unknown Observation.code.coding[0].code'],
    [
      observation({ valueQuantity: amount(1, 'mmHg') }),
      'code-unknown Observation.value.ofType(Quantity).code',
    ],
    [
      observation({ valueRange: { low: amount(2, 'g'), high: amount(900, 'mg') } }),
      'invariant Observation.value.ofType(Range)',
    ],
    [
      observation({ effectivePeriod: { start: '2026-13', end: '2026-01' } }),
      'format-date Observation.effective.ofType(Period).start',
    ],
    [
      observation({ referenceRange: [{ low: { value: 1, comparator: '<' } }] }),
      'not-allowed Observation.referenceRange[0].low.comparator',
    ],

    [
      extended({ url: 'https://profiles.test/none', valueString: 'a' }),
      'extension-unknown Patient.extension[0]',
    ],
    [
      extended({ url: `${CORE}humanname-own-name`, valueString: 'a' }),
      'extension-context Patient.extension[0]',
    ],
    [
      extended({ url: `${CORE}patient-birthPlace`, valueString: 'a' }),
      'type Patient.extension[0].value.ofType(string)',
    ],
    [
      extended({ url: `${CORE}patient-nationality`, extension: [{ url: 'x', valueString: 'a' }] }),
      'extension-part Patient.extension[0].extension[0]',
    ],
    [
      patient({ modifierExtension: absent.extension }),
      'extension-modifier Patient.modifierExtension[0]',
    ],

    [narrative('<script>x</script>'), 'narrative-unsafe Patient.text.div'],
    [narrative('<p onclick="x">x</p>'), 'narrative-unsafe Patient.text.div'],
    [narrative('<a href=" Java&#9;Script:x">x</a>'), 'narrative-unsafe Patient.text.div'],
    [narrative('a&nbsp;b'), 'narrative-malformed Patient.text.div'],
    [narrative('<p><table/>x</p>'), 'narrative-structure Patient.text.div'],
    [narrative('<br/>'), 'narrative-empty Patient.text.div'],
    [narrative('<a href="#none">x</a>'), 'narrative-link Patient.text.div'],

    [patient({ contained: [organization] }), 'contained-unused Patient.contained[0]'],
    [
      patient({ managingOrganization: { reference: '#o' } }),
      'reference-not-found Patient.managingOrganization',
    ],
    [documentWith({ author: [to(7)] }), 'reference-not-found Bundle.entry[0].resource.author[0]'],
    [documentWith({ custodian: to(1) }), 'reference-type Bundle.entry[0].resource.custodian'],
    [documentWith({}, observation()), 'entry-unlinked Bundle.entry[2]'],
    [{ ...documentWith(), timestamp: undefined }, 'invariant Bundle'],
    [{ ...collection(), entry: [{ resource: patient() }] }, 'required Bundle.entry[0].fullUrl'],
    [
      { ...collection(), entry: [0, 0].map(() => ({ fullUrl: uuid(0), resource: patient() })) },
      'full-url-repeated Bundle.entry[1].fullUrl',
    ],
  ])('finds one error in resource %#: $1', (resource, expected) => {
    expect(brief(validator.validate(resource))).toEqual([expected]);
  });

  it('resolves relative and versioned references by the fullUrl', () => {
    const bundle = (reference) => {
      const versions = ['1', '2'].map((versionId) => patient({ id: 'p', meta: { versionId } }));
      const { entry, ...rest } = documentWith({
        id: 'c',
        author: [{ reference }],
        subject: { reference: 'Patient/p/_history/1' },
      });
      const fullUrl = ({ resourceType, id }) => `https://server.test/fhir/${resourceType}/${id}`;
      return {
        ...rest,
        entry: [entry[0].resource, ...versions].map((resource) => ({
          fullUrl: fullUrl(resource),
          resource,
        })),
      };
    };
    const rules = (reference) =>
      brief(validator.validate(bundle(reference))).map((line) => line.split(' ')[0]);
    expect(rules('Patient/p/_history/2')).toEqual([]);
    expect(rules('https://server.test/fhir/Patient/p/_history/2')).toEqual([]);
    expect(rules('Patient/p/_history/3')).toEqual(['reference-not-found']);
    expect(rules('Patient/p')).toEqual(['reference-ambiguous']);
  });

  it("warns of a link out of a document that is not the Composition's own", () => {
    const findings = validator.validate(
      documentWith(section(to(2)), observation({ subject: to(7) })),
    );
    expect(brief(findings, 'warning')).toEqual([
      'reference-outside Bundle.entry[2].resource.subject',
    ]);
  });

  it('holds a vital sign to its profile although it names none', () => {
    expect(brief(validator.validate(coded('http://loinc.org', '8867-4')))).toContain(
      'required Observation.subject',
    );
  });

  it("says that a code was not checked, until the organisation's list decides", async () => {
    const system = 'https://lists.test/drugs';
    const codes = (asked, code) => (asked === system ? code === 'known' : undefined);
    const informed = await validatorWith([], { codes });
    const rules = (findings) =>
      findings
        .filter(({ rule }) => rule.startsWith('code'))
        .map(({ rule, severity }) => [rule, severity]);
    expect(rules(validator.validate(coded(system, 'other')))).toEqual([
      ['code-not-checked', 'information'],
    ]);
    expect(rules(informed.validate(coded(system, 'known')))).toEqual([]);
    expect(rules(informed.validate(coded(system, 'other')))).toEqual([['code-unknown', 'error']]);
  });

  it('speaks Czech, and has a plain hint for the author', () => {
    const resource = observation({
      effectivePeriod: { start: '2026', end: '2025' },
      status: undefined,
    });
    expect(validator.validate(resource, { language: 'cs' }).slice(0, 2)).toMatchObject([
      { rule: 'required', message: 'Prvek „status“ je povinný.', hint: 'Vyplňte.' },
      { invariant: 'per-1', hint: expect.stringMatching(/^Konec nesmí být před začátkem/) },
    ]);
  });

  it('bounds its work and its report', () => {
    const named = (count) => patient({ name: [{ given: Array(count).fill('') }] });
    const findings = validator.validate(named(10_500));
    expect(findings).toHaveLength(10_001);
    expect(findings.at(-1).message).toBe('Further findings are left out: 501.');
    expect(validator.validate(named(1_000_000))).toMatchObject([
      { severity: 'error', message: expect.stringContaining('limit of 1000000 elements') },
    ]);
  });

  it('leaves its input as it was, and refuses one that never ends', () => {
    const resource = documentWith(
      section(to(2)),
      observation({ valueQuantity: amount({ $decimal: '0.50' }, 'g') }),
    );
    const before = stringifyJson(resource);
    validator.validate(resource);
    expect(stringifyJson(resource)).toBe(before);

    const loop = { url: 'https://example.org/loop', extension: [] };
    loop.extension.push(loop);
    expect(validator.validate(extended(loop))[0].rule).toBe('too-deep');
  });
});
