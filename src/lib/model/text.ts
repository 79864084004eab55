export type Language = 'cs' | 'en' | 'de' | 'fr';

/** Words for people, by language. English is the fall-back. */
export type Text = { en: string } & Partial<Record<Language, string>>;

/** The text in a language, with each `{name}` replaced by its value. */
export function say(
  text: Text,
  language: Language,
  values?: Record<string, string | number>,
): string {
  const words = text[language] ?? text.en;
  return values ? words.replace(/\{(\w+)\}/g, (all, name) => String(values[name] ?? all)) : words;
}
