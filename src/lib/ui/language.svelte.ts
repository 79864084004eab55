import { say } from '../model/text.ts';
import type { Language, Text } from '../model/text.ts';

export const LANGUAGE_NAMES: Record<Language, string> = {
  cs: 'Čeština',
  en: 'English',
  de: 'Deutsch',
  fr: 'Français',
};

/** Those that every page speaks. A form speaks its document's languages. */
export const APP_LANGUAGES: Language[] = ['cs', 'en'];

const STORAGE_KEY = 'obligo.language.v1';

function remembered(): Language {
  try {
    const stored = APP_LANGUAGES.find((each) => each === localStorage.getItem(STORAGE_KEY));
    if (stored) return stored;
  } catch {
    // Storage is blocked, so the browser's language decides.
  }
  return /^(cs|sk)/.test(globalThis.navigator?.language ?? '') ? 'cs' : 'en';
}

let preferred = $state(remembered());
let ofOpenDocument = $state<Language>();

export const language = {
  /** What the screen speaks: the open document's language, or else the user's. */
  get current(): Language {
    return ofOpenDocument ?? preferred;
  },
  /** The language that a new document starts in. */
  among(offered: Language[]): Language {
    // English is where a browser in German or French lands for want of pages in its own language.
    const spoken = offered.find((each) => globalThis.navigator?.language?.startsWith(each));
    if (spoken && !APP_LANGUAGES.includes(spoken) && preferred === 'en') return spoken;
    return offered.includes(preferred) ? preferred : offered[0];
  },
  prefer(choice: Language): void {
    preferred = choice;
    try {
      localStorage.setItem(STORAGE_KEY, choice);
    } catch {
      // The choice then lasts until the page is closed.
    }
  },
  follow(document: Language | undefined): void {
    ofOpenDocument = document;
  },
};

/** The text in the screen's language. Reactive. */
export function t(text: Text, values?: Record<string, string | number>): string {
  return say(text, language.current, values);
}
