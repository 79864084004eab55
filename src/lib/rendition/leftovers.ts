import { sectionContent, sectionTitle } from './sections.ts';
import { partsNamed } from './facts/fact.ts';
import type { Fact } from './facts/fact.ts';
import { pairs, section } from './parts.ts';
import type { Part } from './parts.ts';
import { joinWords } from './words/format.ts';
import type { Sheet } from './words/sheet.ts';
import { details, headline, pairsOf, untold } from './words/tell.ts';

/** The resources that a document reaches, nearest first. */
function reachedFrom(composition: Fact): Fact[] {
  const found = new Map([[composition.id, composition]]);
  const visit = (fact: Fact): void => {
    const target = fact.target?.();
    if (target && !found.has(target.id) && !fact.implied) found.set(target.id, target);
    fact.parts().forEach(visit);
  };
  for (const resource of found.values()) visit(resource);
  return [...found.values()];
}

function sectionLeftovers(owner: Fact, sheet: Sheet): Part[] {
  return partsNamed(owner, 'section').flatMap((fact) => [
    ...section(sectionTitle(fact, sheet), sectionContent(fact, sheet)),
    ...sectionLeftovers(fact, sheet),
  ]);
}

/** Whatever the sheet has not told of a document, by section and then by resource. */
export function leftovers(composition: Fact, sheet: Sheet): Part[] {
  const sections = sectionLeftovers(composition, sheet);
  const [, ...resources] = reachedFrom(composition);
  const own = { ...sheet, standsApart: () => true };
  const header = pairsOf(untold(composition, own), own);
  const rest = resources.map((resource) => {
    const value = details(resource, own);
    const name = value && headline(resource, own);
    const repeated = name.startsWith(resource.label) || value.includes(name);
    return { label: joinWords([resource.label, !repeated && name], ' – '), value };
  });
  return [...pairs([...header, ...rest]), ...sections];
}
