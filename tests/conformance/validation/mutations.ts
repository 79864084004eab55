import { isObject, parseJson, stringifyJson } from '../../../src/lib/fhir/json.ts';

// Single faults, made without any knowledge of the profiles or of the validator under test.

export function randomOf(seed: number) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return <T>(items: T[]): T => items[Math.floor(next() * items.length)];
}

const TINY_PDF = Buffer.from('%PDF-1.4\n%%EOF\n').toString('base64');

/** The reference validator rescans an attachment for each slice, so large ones are replaced. */
export function withSmallAttachments(text: string) {
  const document = parseJson(text);
  for (const { parent, key, value } of spotsIn(document)) {
    if (key !== 'data' || typeof value !== 'string' || value.length < 1000) continue;
    parent.data = TINY_PDF;
    delete parent.size;
    delete parent.hash;
  }
  return document;
}

function spotsIn(parent, path = 'Bundle', spots = []) {
  for (const [key, value] of Object.entries(parent)) {
    const at = Array.isArray(parent) ? `${path}[${key}]` : `${path}.${key}`;
    spots.push({ parent, key, value, path: at });
    if (isObject(value) || Array.isArray(value)) spotsIn(value, at, spots);
  }
  return spots;
}

const set =
  (make) =>
  ({ parent, key, value }, context) =>
    (parent[key] = make(value, context));
const named =
  (...keys: string[]) =>
  ({ key, value }) =>
    keys.includes(key) && typeof value === 'string';
const isText = ({ key, value }) => typeof value === 'string' && key !== 'resourceType';
const isDate = ({ value }) => typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value);
const isProperty = ({ parent, key }) => !Array.isArray(parent) && key !== 'resourceType';

/** For each kind of fault: where it can go, and how it is made. */
const KINDS = {
  'remove a property': [isProperty, ({ parent, key }) => delete parent[key]],
  'remove an item': [
    ({ parent }) => Array.isArray(parent) && parent.length > 1,
    ({ parent, key }) => parent.splice(Number(key), 1),
  ],
  'repeat an item': [
    ({ parent }) => Array.isArray(parent),
    ({ parent, value }) => parent.push(value),
  ],
  'add an unknown element': [({ value }) => isObject(value), ({ value }) => (value.colour = 'red')],
  'empty a value': [
    isProperty,
    set((value) => (Array.isArray(value) ? [] : isObject(value) ? {} : '')),
  ],
  'change the shape': [isProperty, set((value) => (Array.isArray(value) ? value[0] : [value]))],
  'change the JSON type': [isText, set(() => 7)],
  'change a text': [isText, set((value) => `${value}x`)],
  'change a code': [named('code', 'status', 'use', 'gender', 'intent'), set(() => 'other')],
  'change a system': [named('system'), set(() => 'https://codes.test/other')],
  'use an impossible date': [isDate, set((value) => `${value.slice(0, 5)}02-30${value.slice(10)}`)],
  'cut a date short': [isDate, set((value, { pick }) => value.slice(0, pick([4, 10, 19])))],
  'move a date': [isDate, set((value, { pick }) => pick(['1990', '2031']) + value.slice(4))],
  'change a number': [
    ({ value }) => typeof value === 'number',
    set((_, { pick }) => pick([-1, 0, 1.5])),
  ],
  'break a reference': [
    named('reference'),
    set(() => 'urn:uuid:00000000-0000-4000-8000-000000000000'),
  ],
  'redirect a reference': [
    named('reference'),
    set((_, { pick, document }) => pick(document.entry).fullUrl),
  ],
  'put script in narrative': [
    named('div'),
    set((value) => value.replace(/<\/div>\s*$/, '<script/></div>')),
  ],
};

/** A copy of the document with one fault. The kinds take turns. */
export function mutate(original, turn: number, pick) {
  const document = parseJson(stringifyJson(original, 0));
  const spots = spotsIn(document);
  const kinds = Object.entries(KINDS).filter(([, [fits]]) => spots.some(fits));
  const [kind, [fits, make]] = kinds[turn % kinds.length];
  const spot = pick(spots.filter(fits));
  make(spot, { pick, document });
  return { name: `${kind} at ${spot.path}`, document };
}
