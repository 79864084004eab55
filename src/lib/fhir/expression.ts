// What can be read off a FHIRPath expression without evaluating it.

export const LITERAL = /'((?:[^'\\]|\\.)*)'/g;

export function unescaped(literal: string): string {
  return literal.replace(/\\([\\'"/`])/g, '$1');
}

/** Its calls of `matches` and `startsWith`. `subject` is a pattern for what must precede them. */
export function textRules(
  expression: string,
  subject = '',
): { isPattern: boolean; text: string }[] {
  const call = new RegExp(`${subject}(matches|startsWith)(?:Full)?\\(${LITERAL.source}`, 'g');
  return [...expression.matchAll(call)].map(([, name, literal]) => ({
    isPattern: name === 'matches',
    text: unescaped(literal),
  }));
}
