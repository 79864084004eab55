import type { Language, Text } from '../../model/text.ts';

export type Labels = Partial<Record<Language, string>>;

const COLUMNS: Language[] = ['en', 'cs', 'de', 'fr'];

/**
 * Reads the vocabulary's tables. A row is `keys | English | Czech | German | French`, where keys
 * that share the words are separated by spaces and any column may be empty. A row `@prefix …`
 * puts each of its prefixes before the keys of the rows below it.
 */
export function readTable(table: string, separator = ''): Map<string, Labels> {
  const entries = new Map<string, Labels>();
  let prefixes = [''];
  for (const line of table.split('\n').map((each) => each.trim())) {
    if (line.startsWith('@')) {
      prefixes = line
        .slice(1)
        .split(' ')
        .map((prefix) => prefix + separator);
    } else if (line) {
      const [keys, ...words] = line.split('|').map((cell) => cell.trim());
      const labels = Object.fromEntries(
        words.flatMap((word, column) => (word ? [[COLUMNS[column], word]] : [])),
      );
      for (const key of keys.split(' ')) {
        for (const prefix of prefixes) entries.set(prefix + key, labels);
      }
    }
  }
  return entries;
}

export function asText(labels: Labels | undefined): Text | undefined {
  return labels?.en === undefined ? undefined : { ...labels, en: labels.en };
}
