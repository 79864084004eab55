import fc from 'fast-check';

/** The paths at which two JSON values differ. The order of an object's keys does not count. */
export function differences(a, b, path = ''): string[] {
  const isNested = (value) => typeof value === 'object' && value !== null;
  if (!isNested(a) || !isNested(b) || Array.isArray(a) !== Array.isArray(b))
    return a === b ? [] : [path];
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].flatMap((key) =>
    differences(a[key], b[key], path ? `${path}.${key}` : key),
  );
}

const names = fc.constantFrom(
  ...'extension id value _value system code coding text status given _given reference display url entry section contained identifier valueString resourceType other'.split(
    ' ',
  ),
);
const leaves = fc.constantFrom<any>(
  null,
  true,
  0,
  1.5,
  { $decimal: '0.50' },
  { $decimal: '1e2' },
  '',
  ' a ',
  'final',
  '#',
  '2026-02',
  [],
  {},
  {
    extension: [
      { url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' },
    ],
  },
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    leaves,
    fc.array(tie('json'), { maxLength: 2 }),
    fc.dictionary(names, tie('json'), { maxKeys: 2, noNullPrototype: true }),
  ),
}));

/** Edits that replace, copy, insert and delete parts of a Bundle anywhere. */
export const damages = fc.array(
  fc.record({
    site: fc.noBias(fc.nat()),
    other: fc.noBias(fc.nat()),
    how: fc.nat(5),
    name: names,
    json,
  }),
  { minLength: 1, maxLength: 8 },
);

function sitesIn(holder, sites: [any, string][] = []) {
  for (const [key, part] of Object.entries<any>(holder)) {
    sites.push([holder, key]);
    if (typeof part === 'object' && part && !part.$decimal) sitesIn(part, sites);
  }
  return sites;
}

export function damage(source, edits) {
  const bundle = structuredClone(source);
  for (const { site, other, how, name, json } of edits) {
    const sites = sitesIn(bundle);
    const [[holder, key], [from, fromKey]] = [
      sites[site % sites.length],
      sites[other % sites.length],
    ];
    const value = structuredClone(how % 2 ? json : from[fromKey]);
    if (how < 2) holder[key] = value;
    else if (Array.isArray(holder))
      holder.splice(Number(key), how === 4 ? 1 : 0, ...(how === 4 ? [] : [value]));
    else if (how === 4) delete holder[key];
    else holder[how === 5 ? `_${key}` : name] = value;
  }
  return { ...bundle, resourceType: 'Bundle' };
}
