import { parse, stringify } from 'lossless-json';

/** A number whose digits a double would change (`0.50`). Plain data, so it survives storage and workers. */
export type ExactNumber = { $decimal: string };
export type Json = null | boolean | number | string | ExactNumber | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json | undefined };
export type Resource = JsonObject & { resourceType: string };

export function isExactNumber(value: unknown): value is ExactNumber {
  return typeof value === 'object' && value !== null && '$decimal' in value;
}

export function isObject(value: unknown): value is JsonObject {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !('$decimal' in value)
  );
}

export function asList<T>(value: T | T[] | undefined): T[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

export function numberFromDigits(digits: string): number | ExactNumber {
  const value = Number(digits);
  return String(value) === digits ? value : { $decimal: digits };
}

export function digitsOf(value: number | ExactNumber): string {
  return typeof value === 'number' ? String(value) : value.$decimal;
}

export function parseJson(text: string): Json {
  return parse(text, null, numberFromDigits) as Json;
}

export function stringifyJson(value: Json, indent = 2): string {
  const exact = { test: isExactNumber, stringify: (n: unknown) => (n as ExactNumber).$decimal };
  return stringify(value, null, indent, [exact]) ?? 'null';
}
