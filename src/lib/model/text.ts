export const LANGUAGES = ['cs', 'en', 'de', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The language of a tag such as `de-CH`, where Obligo speaks it. */
export function languageOf(tag: unknown): Language | undefined {
  const [primary] = String(tag).toLowerCase().split('-');
  return LANGUAGES.find((language) => language === primary);
}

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
