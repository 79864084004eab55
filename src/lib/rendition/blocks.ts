import { allAt, childOf, find, itemsOf, shapeOf, targetOf } from '../draft/place.ts';
import type { FieldPlace, Place } from '../draft/place.ts';
import type { Block, RestBlock } from '../model/blocks.ts';
import { say } from '../model/text.ts';
import { entryTables } from './entry-tables.ts';
import { sectionParts, sectionTitle, writtenParts } from './sections.ts';
import { factAt } from './facts/draft-facts.ts';
import type { Fact } from './facts/fact.ts';
import { pairs, section } from './parts.ts';
import type { Part } from './parts.ts';
import { printerOn } from './printer.ts';
import { viewOf } from './views.ts';
import { PHRASES } from './words/phrases.ts';
import { claim, isParty } from './words/sheet.ts';
import type { Sheet } from './words/sheet.ts';
import { pairsOf, readerOf, untold } from './words/tell.ts';
import { title } from './words/titles.ts';

const factsAt = (places: Place[]): Fact[] => places.flatMap((place) => factAt(place) ?? []);

/** A number means nothing without its unit, which the form may never ask for. */
function withUnit(place: FieldPlace): Fact[] {
  const whole = place.parent.field && PHRASES[place.parent.field.type] === PHRASES.Quantity;
  const [fact] = factsAt([whole ? place.parent : place]);
  if (fact && whole) fact.label = say(place.field.label, place.draft.language);
  return fact ? [fact] : [];
}

/** The items of one field in the plain way. A title that the heading above has already is left out. */
function fieldParts(facts: Fact[], heading: string, sheet: Sheet): Part[] {
  const [first] = facts;
  if (!first) return [];
  const titled = (title: string, parts: Part[]): Part[] =>
    title === heading ? parts : section(title, parts);
  if (first.name === 'section') {
    return facts.flatMap((fact) => titled(sectionTitle(fact, sheet), sectionParts(fact, sheet)));
  }
  if (first.type === 'Narrative') return facts.flatMap((fact) => writtenParts(fact, sheet));
  if (first.name === 'entry') return entryTables(facts, sheet);

  const targets = new Set(facts.map((fact) => fact.target?.()?.id));
  const own = {
    ...sheet,
    standsApart: (each: Fact) => !targets.has(each.id) && sheet.standsApart(each),
  };
  const record = facts.length === 1 ? first.target?.() : undefined;
  if (
    record &&
    isParty(record) &&
    untold(record, sheet).length > 3 &&
    claim(first, sheet) &&
    claim(record, sheet)
  ) {
    const name = { label: first.label, value: title(readerOf(record, own)) };
    return pairs([name, ...pairsOf(untold(record, own), own)]);
  }
  return pairs(facts.flatMap((fact) => pairsOf([fact], own)));
}

function restParts(block: RestBlock, root: Place, heading: string, sheet: Sheet): Part[] {
  const owners = block.path ? allAt(root, block.path) : [root];
  return owners.flatMap((owner) => {
    const object = owner.field && owner.field.type === 'Reference' ? targetOf(owner) : owner;
    const fields = shapeOf(object)?.fields.filter(
      (field) => block.keys?.includes(field.key) && !field.silent,
    );
    return (fields ?? []).flatMap((field) => {
      const facts = factsAt(itemsOf(childOf(object, field)));
      return fieldParts(facts, heading, sheet);
    });
  });
}

/** A block on paper. Its level and its condition do not matter: whatever was entered is printed. */
export function blockParts(block: Block, root: Place, heading: string, sheet: Sheet): Part[] {
  const label = block.label && say(block.label, sheet.language);
  const titled = (parts: Part[]): Part[] =>
    label && label !== heading ? section(label, parts) : parts;
  switch (block.widget) {
    case 'group':
      return titled(
        block.blocks.flatMap((inner) => blockParts(inner, root, label ?? heading, sheet)),
      );
    case 'rest':
      return restParts(block, root, heading, sheet);
    case 'field': {
      const field = find(root, block.path)?.field;
      const facts = allAt(root, block.path).flatMap(withUnit);
      const parts = fieldParts(
        facts.map((fact) => ({ ...fact, label: label ?? fact.label })),
        heading,
        sheet,
      );
      return field?.type === 'Narrative' || field?.name === 'entry' ? titled(parts) : parts;
    }
    default:
      return titled(viewOf(block)?.print(block, root, printerOn(sheet)) ?? []);
  }
}
