import { partsNamed, textOf } from '../facts/fact.ts';
import type { Fact } from '../facts/fact.ts';
import { joinWords } from './format.ts';
import { PHRASES } from './phrases.ts';
import type { Phrase, Reader } from './phrases.ts';

/** Where several elements name a record together. */
const JOINT_TITLES: Record<string, string[]> = {
  PractitionerRole: ['practitioner', 'code', 'organization'],
  RelatedPerson: ['name', 'relationship'],
  Location: ['name', 'address'],
  Coverage: ['payor'],
  Encounter: ['type', 'period'],
  FamilyMemberHistory: ['relationship', 'name'],
};

/** Otherwise the first of these that it has. */
const TITLES = `medication vaccineCode name deviceName title code description individual actor party
  who device location condition item substance manifestation payload content attachment summary type language`.split(
  /\s+/,
);

const entered = (fact: Fact, name: string): boolean =>
  partsNamed(fact, name).some((part) => !part.implied);

/** What a resource or a group of fields is about. */
export function title({ fact, take }: Reader): string {
  if (Object.hasOwn(JOINT_TITLES, fact.type))
    return joinWords(JOINT_TITLES[fact.type].map((name) => take(name)));
  for (const name of TITLES) {
    const words = entered(fact, name) && !(fact.resource && name === 'language') && take(name);
    if (words) return words;
  }
  return '';
}

function titledValue(read: Reader): string {
  const { fact, take } = read;
  const [name, value] = [title(read), take('value')];
  return joinWords([name || (value && fact.resource && fact.label), value], ': ');
}

/** To sign a document is to answer for it in law, unless it says otherwise. */
function attester({ fact, take, drop }: Reader): string {
  if (textOf(fact, 'mode') === 'legal') drop('mode');
  return joinWords([take('party'), take('time')]);
}

export function phraseFor(fact: Fact): Phrase {
  if (fact.name === 'attester') return attester;
  if (fact.name === 'dosage') return PHRASES.Dosage;
  return Object.hasOwn(PHRASES, fact.type) ? PHRASES[fact.type] : titledValue;
}
