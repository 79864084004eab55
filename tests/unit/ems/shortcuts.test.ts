import { describe, expect, it } from 'vitest';
import { PATHS } from '../../../profiles/cz-ems/definition/paths.ts';
import { writeCoded } from '../../../src/lib/draft/coded.ts';
import { hasContent, textAt } from '../../../src/lib/draft/content.ts';
import { at } from '../../../src/lib/draft/place.ts';
import { positionText, writePosition } from '../../../src/lib/draft/tasks/position.ts';
import {
  addRow,
  allRows,
  detailsOf,
  inOrderOfTime,
  noneIn,
  toggleNone,
} from '../../../src/lib/draft/tasks/quick-add.ts';
import {
  choosePreset,
  chosenPreset,
  setUnknown,
  unknownState,
} from '../../../src/lib/draft/tasks/shortcuts.ts';
import { blocks, clock, report } from './mission.ts';

const [allergies, care] = blocks('quick-add');
const [drugs, procedures, notes] = care.lists;

describe('quick add', () => {
  it('links each drug from a procedure of the report', () => {
    const { root, entries, resources, section } = report({ 'subject.name.given': 'Eva' });
    for (const name of ['Adrenalin', 'Amiodaron']) {
      addRow(drugs, root, clock('08:20'));
      writeCoded(at(allRows(care, root).at(-1).entry, drugs.fields[0].path), { text: name });
    }
    const follow = ({ reference }) =>
      entries().find(({ fullUrl }) => fullUrl === reference).resource;
    const given = section('29554-3').entry.map((entry) => follow(follow(entry).partOf[0]));
    expect(given).toEqual(resources('MedicationAdministration'));
    expect(
      given.map((drug) => [drug.medicationCodeableConcept.text, drug.effectiveDateTime]),
    ).toEqual([
      ['Adrenalin', clock('08:20')],
      ['Amiodaron', clock('08:20')],
    ]);
    expect(section('29554-3').text.div.match(/Adrenalin/g)).toHaveLength(1);
  });

  it('offers as details every field that the row leaves out, and none twice', () => {
    const { root } = report();
    addRow(drugs, root, clock('08:20'));
    const keys = detailsOf(allRows(care, root)[0]).flatMap(({ fields }) =>
      fields.map(({ field }) => field.key),
    );
    expect(keys).toEqual(expect.arrayContaining(['performer', 'note', 'site', 'method']));
    expect(keys.filter((key) => /^(dosage|dose|route|effectiveDateTime)$/.test(key))).toEqual([]);
  });

  it('puts drugs, procedures and notes in one order of time', () => {
    const { root } = report();
    addRow(drugs, root, clock('00:05', '04'));
    addRow(notes, root, clock('23:58'));
    addRow(procedures, root, clock('23:55'));
    const labels = inOrderOfTime(allRows(care, root)).map(({ list }) => list.label.en);
    expect(labels).toEqual(['Procedure', 'Note', 'Drug']);
  });

  it('states "no known allergies" with a code, until an allergy is added', () => {
    const { root, resources } = report();
    const [list] = allergies.lists;
    toggleNone(list, root);
    expect(allRows(allergies, root)).toEqual([]);
    expect(resources('AllergyIntolerance')).toMatchObject([
      { code: { coding: [{ code: 'no-known-allergies' }] } },
    ]);
    addRow(list, root, clock('08:00'));
    expect(noneIn(list, root)).toBeUndefined();
    expect(resources('AllergyIntolerance')).toEqual([]);
  });
});

describe('an unidentified patient', () => {
  const [block] = blocks('unknown');

  it('has no value but what the crew typed', () => {
    const { root, resources } = report({ 'subject.birthDate': '1980' });
    setUnknown(block, root, true);
    expect(unknownState(block, root)).toBe('unknown');
    const [{ name, identifier, birthDate }] = resources('Patient');
    const unknown = {
      extension: [{ url: expect.stringMatching(/data-absent-reason$/), valueCode: 'unknown' }],
    };
    expect(name).toEqual([{ _family: unknown, _given: [unknown] }]);
    expect(identifier).toMatchObject([{ _value: unknown }]);
    expect(identifier[0].value).toBeUndefined();
    expect(birthDate).toBe('1980');
  });

  it('is blank again after a second tap', () => {
    const { root } = report();
    setUnknown(block, root, true);
    setUnknown(block, root, false);
    expect(hasContent(at(root, 'subject'))).toBe(false);
  });
});

describe('presets', () => {
  const [, insurer] = blocks('presets');

  it('replace the whole answer, and give it back', () => {
    const name = `${insurer.path}.name`;
    const { root, resources } = report({ 'subject.name.given': 'Eva', [name]: 'Dôvera' });
    expect(chosenPreset(insurer, root)).toBeUndefined();
    const undo = choosePreset(insurer, root, insurer.options[0]);
    expect(chosenPreset(insurer, root)).toBe(insurer.options[0]);
    expect(resources('Organization')).toMatchObject([{ identifier: [{ value: '111' }] }]);
    undo();
    expect(textAt(at(root, name))).toBe('Dôvera');
  });
});

describe('a position', () => {
  it('is kept to a metre, and names its hemispheres', () => {
    const place = at(report().root, `${PATHS.scene}.position`);
    writePosition(place, { latitude: -33.8688197123, longitude: 14.5 });
    expect(positionText(place)).toBe('33.86882S, 14.50000E');
  });
});
