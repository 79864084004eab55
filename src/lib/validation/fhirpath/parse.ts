// The part of FHIRPath's grammar that invariants use. https://hl7.org/fhirpath/N1/#grammar

/** The expression, or this case of it, is beyond the built-in evaluator; fhirpath.js takes over. */
export class NeedsEngine extends Error {}

export type Syntax =
  | { kind: 'literal'; values: (string | number | boolean)[] }
  | { kind: 'variable'; name: string }
  | { kind: 'member'; name: string; of?: Syntax }
  | { kind: 'call'; name: string; args: Syntax[]; of?: Syntax }
  | { kind: 'binary'; operator: string; left: Syntax; right: Syntax };

const PRECEDENCE = new Map(
  [
    'implies',
    'or xor',
    'and',
    'in contains',
    '= != ~ !~',
    '< > <= >=',
    '|',
    'is as',
    '+ - &',
    '* / div mod',
  ].flatMap((row, rank) => row.split(' ').map((operator) => [operator, rank + 1] as const)),
);
const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|('(?:[^'\\]|\\.)*'|%?`[^`\\]*`|[%$]?[A-Za-z_]\w*|\d+(?:\.\d+)?|[<>!]=|!~|[^])/g;
const ESCAPES: Record<string, string> = { r: '\r', n: '\n', t: '\t', f: '\f' };

export function parse(expression: string): Syntax {
  const tokens = [...expression.matchAll(TOKEN)].flatMap((match) => match[1] ?? []);
  let at = 0;
  const syntax = operation(0);
  if (at < tokens.length) throw new NeedsEngine(tokens[at]);
  return syntax;

  function take(token: string): boolean {
    return tokens[at] === token && ++at > 0;
  }

  function closedBy<T>(token: string, inner: T): T {
    if (!take(token)) throw new NeedsEngine(tokens[at]);
    return inner;
  }

  function operation(above: number): Syntax {
    let left = postfix(term());
    for (let rank; (rank = PRECEDENCE.get(tokens[at]) ?? 0) > above;) {
      const operator = tokens[at++];
      const right = operation(rank);
      left =
        operator === 'is' || operator === 'as'
          ? { kind: 'call', name: operator, args: [right], of: left }
          : { kind: 'binary', operator, left, right };
    }
    return left;
  }

  function postfix(of: Syntax): Syntax {
    if (take('.')) return postfix(invocation(of));
    if (!take('[')) return of;
    return postfix({ kind: 'call', name: '[]', args: [closedBy(']', operation(0))], of });
  }

  function term(): Syntax {
    if (take('(')) return closedBy(')', operation(0));
    if (take('{')) return closedBy('}', { kind: 'literal', values: [] });
    const sign = /^\d/.test(tokens[at + 1]) && take('-') ? -1 : 1;
    const token = tokens[at++] ?? '';
    if (/^\d/.test(token)) return { kind: 'literal', values: [sign * Number(token)] };
    if (/^'./s.test(token)) return { kind: 'literal', values: [unescape(token.slice(1, -1))] };
    if (token === 'true' || token === 'false')
      return { kind: 'literal', values: [token === 'true'] };
    if (/^[%$]./.test(token)) return { kind: 'variable', name: token.replaceAll('`', '') };
    at--;
    return invocation();
  }

  function invocation(of?: Syntax): Syntax {
    const token = tokens[at++] ?? '';
    if (!/^([A-Za-z_]|`.)/.test(token)) throw new NeedsEngine(token);
    const name = token.replaceAll('`', '');
    if (!take('(')) return { kind: 'member', name, of };
    const args: Syntax[] = [];
    if (tokens[at] !== ')') {
      do args.push(operation(0));
      while (take(','));
    }
    return closedBy(')', { kind: 'call', name, args, of });
  }
}

function unescape(text: string): string {
  return text.replace(/\\(u[0-9a-fA-F]{4}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}
