import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { afterEach, beforeEach, vi } from 'vitest';
import { CORE } from '../../src/lib/model/structure.ts';
import { ready } from './workspaces.ts';

// Small guides, made up on the spot.

export const EXAMPLE = 'http://example.org/fhir/';

/** A profile with a differential only. `elements` are by id, without the type's name. */
export function profile(id: string, type: string, elements = {}, more = {}): any {
  const element = Object.entries<any>(elements).map(([key, stated]) => {
    const id = key ? `${type}.${key}` : type;
    return { id, path: id.replace(/:[^.]+/g, ''), sliceName: /:([^.]+)$/.exec(id)?.[1], ...stated };
  });
  return {
    resourceType: 'StructureDefinition',
    id,
    url: EXAMPLE + id,
    name: id,
    kind: /^(Extension|Identifier|Quantity|Address)$/.test(type) ? 'complex-type' : 'resource',
    type,
    baseDefinition: CORE + type,
    derivation: 'constraint',
    differential: { element },
    ...JSON.parse(JSON.stringify(more)),
  };
}

/** A document of one section, `note`, as a Bundle profile and a Composition profile. */
export function letterGuide(composition = {}): any[] {
  const code = (code) => ({ coding: [{ system: 'http://loinc.org', code }] });
  const slicing = (type, path) => ({ discriminator: [{ type, path }], rules: 'open' });
  const to = (type) => [{ code: 'Reference', targetProfile: [CORE + type] }];
  return [
    profile('letter', 'Bundle', {
      type: { fixedCode: 'document' },
      entry: { slicing: slicing('type', 'resource') },
      'entry:composition': { min: 1, max: '1' },
      'entry:composition.resource': {
        type: [{ code: 'Composition', profile: [`${EXAMPLE}letter-text`] }],
      },
    }),
    profile('letter-text', 'Composition', {
      type: { patternCodeableConcept: code('11488-4') },
      subject: { min: 1, type: to('Patient') },
      author: { type: to('Practitioner') },
      section: { slicing: slicing('pattern', 'code') },
      'section:note': { min: 1, max: '1' },
      'section:note.code': { min: 1, patternCodeableConcept: code('48767-8') },
      'section:note.text': { min: 1 },
      ...composition,
    }),
  ];
}

/** The files of a package, by path. */
export function packageFiles(
  id: string,
  resources: any[],
  dependencies = {},
): Record<string, string | Buffer> {
  const [name, version] = id.split('#');
  return Object.fromEntries([
    ['package/package.json', JSON.stringify({ name, version, dependencies })],
    ...resources.map((one) => [`package/${one.resourceType}-${one.id}.json`, JSON.stringify(one)]),
  ]);
}

export function tarball(files: Record<string, string | Buffer>): Buffer {
  const blocks = Object.entries(files).flatMap(([path, content]) => {
    const body = Buffer.from(content);
    const header = Buffer.alloc(512);
    new Header({ path, size: body.length, type: 'File', mode: 0o644 }).encode(header);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

/** Gives each test a folder of its own, with empty caches in `cache` and `fhir`. */
export function useFolder() {
  let root: string;
  const path = (name = '') => join(root, name);
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  };
  beforeEach(async () => {
    await ready();
    root = mkdtempSync(join(tmpdir(), 'obligo-'));
    vi.stubEnv('OBLIGO_CACHE', path('cache'));
    vi.stubEnv('FHIR_PACKAGE_CACHE', path('fhir'));
    vi.stubEnv('OBLIGO_REGISTRY', undefined);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true, force: true });
  });
  return {
    path,
    write,
    unpacked(name: string, files: Record<string, string | Buffer>) {
      for (const [file, content] of Object.entries(files)) write(join(name, file), content);
      return path(name);
    },
  };
}

/** The element with this id, less the type's name. */
export function elementAt(structure, id: string) {
  return id.split('.').reduce((parent, step) => {
    const [name, slice] = step.split(':');
    let element = parent?.children?.find((child) => child.name === name);
    const parts = slice?.split('/') ?? [];
    for (let depth = 1; depth <= parts.length; depth++)
      element = element?.slices?.find((one) => one.sliceName === parts.slice(0, depth).join('/'));
    return element;
  }, structure.root);
}
