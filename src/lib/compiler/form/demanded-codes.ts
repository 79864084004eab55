import type { Json } from '../../fhir/json.ts';
import type { Source } from './context.ts';

const CODING =
  /coding\.(?:exists|where)\(\s*(system|code)\s*=\s*'([^']+)'\s+and\s+(system|code)\s*=\s*'([^']+)'\s*\)/g;

/**
 * The codings that invariants demand of a CodeableConcept outright, as patterns. Some guides fix a
 * document's second type code only this way, and an author can't be asked for it.
 */
export function demandedCodings(sources: Source[]): Json[] {
  return sources
    .flatMap(({ element }) => element.invariants ?? [])
    .filter(({ severity }) => severity === 'error')
    .filter(
      ({ expression }) =>
        !/\b(or|xor|implies|iif|not|empty|count|all|false)\b/.test(
          expression.replace(/'[^']*'/g, ''),
        ),
    )
    .flatMap(({ expression }) =>
      [...expression.matchAll(CODING)].filter(
        ({ index }) => !/[.\w]/.test(expression[index - 1] ?? ''),
      ),
    )
    .map(([, first, firstValue, second, secondValue]) => ({
      coding: [{ [first]: firstValue, [second]: secondValue }],
    }));
}
