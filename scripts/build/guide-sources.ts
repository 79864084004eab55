import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { filesUnder, readText, ROOT } from './files.ts';

export interface SourceFile {
  path: string;
  text: string;
}

/** One folder of profiles/. */
export interface GuideSource {
  folder: string;
  /** Its sushi-config.yaml. */
  config?: SourceFile;
  fsh: SourceFile[];
  /** Definitions that FSH cannot express, such as actors. */
  json: SourceFile[];
}

const DECLARATION =
  /^(Alias|Profile|Extension|Logical|Id|RuleSet|Invariant|ValueSet|CodeSystem|Instance)\s*:\s*([\w$-]+)/gm;
/** Strings, comments, and bindings to a URL, which SUSHI takes on trust. */
const NO_REFERENCE = /"(?:[^"\\]|\\.)*"|(?<!:)\/\/.*|\bfrom\s+\w+:\S+/g;

function textOf({ fsh }: GuideSource): string {
  return fsh.map(({ text }) => text).join('\n');
}

/** As they appear where they are used: a rule set's name follows `insert`. */
function declaredNames(guide: GuideSource): string[] {
  return [...textOf(guide).matchAll(DECLARATION)].map(([, kind, name]) =>
    kind === 'RuleSet' ? `insert ${name}` : name,
  );
}

export function readGuideSources(parent = 'profiles'): GuideSource[] {
  return readdirSync(resolve(ROOT, parent))
    .sort()
    .map((folder) => {
      const read = (name: RegExp): SourceFile[] =>
        filesUnder(`${parent}/${folder}`)
          .filter((path) => name.test(path))
          .map((path) => ({ path, text: readText(path) }));
      return {
        folder,
        config: read(/\/sushi-config\.yaml$/)[0],
        fsh: read(/\.fsh$/),
        json: read(/\/[A-Z][A-Za-z]+-[^/]+\.json$/),
      };
    });
}

/** The guide and those whose names it uses, at any remove. Only these bear on how it compiles. */
export function withDependencies(guide: GuideSource, all: GuideSource[]): GuideSource[] {
  const reached = new Set([guide]);
  for (const one of reached) {
    const used = new Set(
      textOf(one)
        .replace(NO_REFERENCE, ' ')
        .replace(/\s+/g, ' ')
        .match(/(?:insert )?[\w$-]+/g),
    );
    for (const name of [...reached].flatMap(declaredNames)) used.delete(name);
    for (const other of all) {
      const declared = declaredNames(other).filter((name) => used.has(name));
      if (declared.length) reached.add(other);
      for (const name of declared) used.delete(name);
    }
  }
  return [...reached];
}
