import { say } from '../../../model/text.ts';
import type { Language, Text } from '../../../model/text.ts';

// R4 has no element for some facts about a drug. They travel as text under a label, which a
// person reads in any system and Obligo reads back: "Stopped: bleeding".

export function labelled(label: Text, words: string, language: Language): string {
  return words ? `${say(label, language)}: ${words}` : say(label, language);
}

/** The words after the label in any of its languages; undefined if the text has no such label. */
export function afterLabel(label: Text, text: string): string | undefined {
  const found = Object.values(label).find((each) => text === each || text.startsWith(`${each}: `));
  return found === undefined ? undefined : text.slice(found.length + 2);
}
