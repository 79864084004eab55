import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { numberFromDigits } from '../../../src/lib/fhir/json.ts';
import { readResource, readSource } from '../../../src/lib/formats/read.ts';
import { writeXml } from '../../../src/lib/formats/xml-write.ts';
import { builtIn } from '../../support/workspaces.ts';

let catalog;
beforeAll(async () => ({ catalog } = await builtIn()));

const XHTML = 'http://www.w3.org/1999/xhtml';
const patient = (inner) => `<Patient xmlns="http://hl7.org/fhir">\n${inner}</Patient>`;
const absent = { extension: [{ url: 'https://example.org/why', valueBoolean: false }] };

describe('FHIR XML', () => {
  it('reads lists, numbers, primitive extensions and contained resources as JSON has them', () => {
    const xml = patient(`<!-- note -->
      <contained><Organization><id value="o"/></Organization></contained>
      <name id="n"><given value="Eva"/>
        <given><extension url="https://example.org/why"><valueBoolean value="false"/></extension></given>
      </name>
      <multipleBirthInteger value="2"/>`);
    expect(readResource(xml, catalog)).toEqual({
      resourceType: 'Patient',
      contained: [{ resourceType: 'Organization', id: 'o' }],
      name: [{ id: 'n', given: ['Eva', null], _given: [null, absent] }],
      multipleBirthInteger: 2,
    });
  });

  it('writes elements in the order of their definition', () => {
    const xml = writeXml(
      { gender: 'male', resourceType: 'Patient', active: true, id: 'a' },
      catalog,
    );
    expect(xml.match(/<\w+/g)).toEqual(['<Patient', '<id', '<active', '<gender']);
  });

  it('gives back any text and any decimal', () => {
    const text = fc.string({ minLength: 1, unit: fc.constantFrom(...'a <>&"\'\t\r\nž🚑]') });
    const decimal = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,20})?$/).map(numberFromDigits);
    const property = fc.property(text, decimal, (words, value) => {
      const resource = {
        resourceType: 'Observation',
        text: {
          status: 'generated',
          div: `<div xmlns="${XHTML}"><p class='a'>&quot;&#382;<br /></p> </div>`,
        },
        code: { id: words, text: words, _text: absent },
        component: [{ valueQuantity: { value }, referenceRange: [{ low: { value } }] }],
      };
      expect(readResource(writeXml(resource, catalog), catalog)).toEqual(resource);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  it('reads prefixed namespaces, and a declaration after a blank line', () => {
    const xml = `\n<?xml version="1.0"?><f:Patient xmlns:f="http://hl7.org/fhir" xmlns:h="${XHTML}">
      <f:text><h:div><h:b>a &amp; b</h:b></h:div></f:text></f:Patient>`;
    expect(readResource(xml, catalog).text).toEqual({
      div: `<div xmlns="${XHTML}"><b>a &amp; b</b></div>`,
    });
  });

  it.each([
    ['<colour value="red"/>', 'xml-element'],
    ['<active value="true" colour="red"/>', 'xml-attribute'],
    ['<active value="true">yes</active>', 'xml-text'],
    ['<active xmlns="urn:other" value="true"/>', 'xml-namespace'],
  ])('never drops %s in silence', (inner, problem) => {
    const position = { line: 2, column: 1 };
    expect(readSource(patient(inner), catalog).faults).toMatchObject([{ problem, position }]);
    expect(() => readResource(patient(inner), catalog)).toThrow('Line 2, column 1');
  });

  it('notes elements out of order, but reads them', () => {
    const xml = patient('<gender value="male"/><active value="true"/>');
    expect(readSource(xml, catalog).faults).toMatchObject([
      { problem: 'xml-order', detail: 'active' },
    ]);
    expect(readResource(xml, catalog)).toMatchObject({ gender: 'male', active: true });
  });

  it.each([
    [`<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]>${patient('<id value="&e;"/>')}`, /DOCTYPE/],
    [patient('<id value="&e;"/>'), /Line 2, column \d+: Broken XML: undefined entity/],
    [patient('<name>\n<text value="a"/></nam>'), /Line 3, column \d+: Broken XML/],
    [patient('<extension>'.repeat(1e5)), /deeper than the limit/],
    ['<Patient/>', /namespace/],
    ['<Pacient xmlns="http://hl7.org/fhir"/>', /not a FHIR R4 resource type/],
    [' \n', /empty/],
    ['%PDF-1.7', /neither JSON nor XML/],
    ['[{"resourceType":"Patient"}]', /not a FHIR resource/],
  ])('refuses input %#, and reads on afterwards', (text, message) => {
    expect(() => readResource(text, catalog)).toThrow(message);
    expect(readResource(patient('<id value="a"/>'), catalog).id).toBe('a');
  });

  it.each([
    [{ name: [{ colour: 'red' }] }, 'Patient.name[0] as XML: "colour" is not an element'],
    [{ name: [{ text: 'a\u0001' }] }, 'Patient.name[0].text as XML: it holds a control character'],
    [{ text: { div: `<div xmlns="${XHTML}"/></text><active value="true"/>` } }, 'Patient.text.div'],
  ])('refuses to write what XML cannot hold: %j', (content, message) => {
    expect(() => writeXml({ resourceType: 'Patient', ...content }, catalog)).toThrow(message);
  });
});
