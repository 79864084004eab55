import type { AnswerKey } from '../../examples/exercise.ts';
import { stringifyJson } from '../../fhir/json.ts';
import { say } from '../../model/text.ts';
import type { Language } from '../../model/text.ts';
import type { Pair } from '../../rendition/parts.ts';
import { TRAINERS } from './messages.ts';

const LONGEST_QUOTE = 400;

export function answerPairs(key: AnswerKey, language: Language): Pair<string>[] {
  const original = stringifyJson(key.original, 0);
  const rows = [
    [TRAINERS.fault, say(key.title, language)],
    [TRAINERS.change, say(key.change, language)],
    [TRAINERS.location, key.location],
    [TRAINERS.element, key.element],
    [
      TRAINERS.original,
      original.length > LONGEST_QUOTE ? `${original.slice(0, LONGEST_QUOTE)}…` : original,
    ],
    [TRAINERS.finding, `${say(key.finding.message, language)} (${key.finding.rule})`],
  ] as const;
  return rows.map(([label, value]) => ({ label: say(label, language), value }));
}
