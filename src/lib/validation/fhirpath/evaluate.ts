import type { Node } from '../node.ts';
import type { Run } from '../run.ts';
import { compile } from './compile.ts';
import type { Evaluate, Item, Scope } from './items.ts';
import { NeedsEngine, parse } from './parse.ts';

let engine: ((expression: string, scope: Scope) => Item[]) | undefined;

/** Loads fhirpath.js, which evaluates whatever the built-in evaluator does not cover. */
export async function loadEngine(): Promise<void> {
  engine ??= (await import('./engine.ts')).evaluateWithEngine;
}

const compiled = new Map<string, Evaluate>();

function prepare(expression: string): Evaluate {
  try {
    return compile(parse(expression));
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** Throws when the expression is faulty or its answer cannot be known. */
export function evaluate(expression: string, context: Node, resource: Node, run: Run): Item[] {
  let closure = compiled.get(expression);
  if (!closure) compiled.set(expression, (closure = prepare(expression)));
  const scope = { self: [context], index: 0, context, resource, run };
  try {
    return closure(scope);
  } catch (error) {
    if (!(error instanceof NeedsEngine)) throw error;
    if (engine) return engine(expression, scope);
    run.wantsEngine = true;
    throw new Error('it needs fhirpath.js, which is not loaded', { cause: error });
  }
}
