import { codesOfList, listHas } from './lists/code-list.ts';
import type { CodeList, ListCodes } from './lists/code-list.ts';
import { ServerUnavailable } from './server.ts';
import type { TerminologyServer } from './server.ts';

export interface CodeSources {
  /** The organisation's list with this url, be it of a code system or a value set. */
  list(url: string): Promise<ListCodes | undefined> | ListCodes | undefined;
  server?: TerminologyServer;
  onUnavailable?(message: string): void;
}

/** Answers the validator's questions about codes that the packages don't hold. */
export interface CodeChecker {
  /** For `createValidator`. It answers from what `settle` has found out. */
  codes(system: string, code: string, valueSet?: string): boolean | undefined;
  /** Runs a validation, and once more if it asked things that could then be found out. */
  settle<T>(validate: () => T | Promise<T>): Promise<T>;
  /** For when the sources have changed. */
  forget(): void;
}

type Question = [system: string, code: string, valueSet?: string];

const AT_ONCE = 6;
const REMEMBERED = 20_000;

async function answer(sources: CodeSources, [system, code, valueSet]: Question) {
  const list = await sources.list(valueSet ?? system);
  return (
    (list && listHas(list, system, code)) ?? sources.server?.validateCode(system, code, valueSet)
  );
}

export function codeChecker(sourcesNow: () => CodeSources | Promise<CodeSources>): CodeChecker {
  const answers = new Map<string, boolean | undefined>();
  const open = new Map<string, Question>();
  let queue: Promise<unknown> = Promise.resolve();

  /** Whether anything was found out. */
  async function findOut(sources: CodeSources): Promise<boolean> {
    const waiting = [...open];
    let found = false;
    const work = async () => {
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        try {
          const result = await answer(sources, next[1]);
          answers.set(next[0], result);
          found ||= result !== undefined;
        } catch (error) {
          // The code stays unchecked, and is asked about again next time.
          if (!(error instanceof ServerUnavailable)) throw error;
          if (error.cause) sources.onUnavailable?.(error.message);
        }
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return found;
  }

  async function settle<T>(validate: () => T | Promise<T>): Promise<T> {
    const sources = await sourcesNow();
    if (answers.size > REMEMBERED) answers.clear();
    for (;;) {
      open.clear();
      const result = await validate();
      if (!(await findOut(sources))) return result;
    }
  }

  return {
    codes(...question) {
      const key = JSON.stringify(question);
      if (!answers.has(key)) open.set(key, question);
      return answers.get(key);
    },
    // One at a time, as they share the open questions.
    settle(validate) {
      const result = queue.then(() => settle(validate));
      queue = result.catch(() => {});
      return result;
    },
    forget: () => answers.clear(),
  };
}

/** A checker over lists that are already in memory. */
export function checkerOfLists(
  lists: CodeList[],
  more: Omit<CodeSources, 'list'> = {},
): CodeChecker {
  const byUrl = new Map(lists.map((list) => [list.url, codesOfList(list)]));
  return codeChecker(() => ({ ...more, list: (url) => byUrl.get(url) }));
}
