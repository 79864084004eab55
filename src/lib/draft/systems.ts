import { fieldOf } from '../model/form.ts';
import { systemUri } from '../terminology/naming/oids.ts';
import { givenPart } from './codings.ts';
import { textAt } from './content.ts';
import { childOf, shapeOf } from './place.ts';
import type { FieldPlace } from './place.ts';
import { writePrimitive } from './primitive.ts';

export function systemPlace(place: FieldPlace): FieldPlace | undefined {
  const field = fieldOf(shapeOf(place), 'system');
  return field && childOf(place, field);
}

/** An Identifier's or Coding's system, whoever supplies it, and as a URI where its OID is known. */
export function systemOf(place: FieldPlace): string | undefined {
  const part = systemPlace(place);
  const usual = typeof part?.field.default === 'string' ? part.field.default : undefined;
  const system = textAt(part) ?? givenPart(place.model, place.field, 'system') ?? usual;
  return system && systemUri(system, place.model);
}

/** The URI to offer in place of an OID that the draft holds. Only the author makes the change. */
export function systemRewrite(place: FieldPlace): string | undefined {
  const system = textAt(systemPlace(place));
  const uri = system && systemUri(system, place.model);
  return uri === system ? undefined : uri;
}

export function rewriteSystem(place: FieldPlace): void {
  const [part, uri] = [systemPlace(place), systemRewrite(place)];
  if (part && uri) writePrimitive(part, uri);
}
