import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import semver from 'semver';
import { extract } from 'tar';
import { exclusively, TARGET } from './build.ts';

// The judge must not share the product's package loader, or its faults.

const PACKAGES = resolve(import.meta.dirname, '../../../shared/guides/packages');
const CORE = 'hl7.fhir.r4.core';
const DEFINITIONS = new Set(['StructureDefinition', 'ValueSet', 'CodeSystem']);

interface Package {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  folder: string;
  profiles: Set<string>;
}

const readJson = (...path: string[]) =>
  JSON.parse(readFileSync(join(...path), 'utf8').replace(/^\uFEFF/, ''));

function indexOf(folder: string) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => {
      const {
        resourceType: type,
        url,
        version,
        kind,
        derivation,
        ...rest
      } = readJson(folder, file);
      if (!DEFINITIONS.has(type) || !url) return [];
      const constraint = derivation === 'constraint';
      const base = type === 'StructureDefinition' && kind !== 'logical' && !constraint;
      const profile = constraint && kind === 'resource' ? rest.type : undefined;
      return [{ type, url, version, file, base, profile }];
    });
}

function unpack(archive: string): Package {
  const file = join(PACKAGES, archive);
  const folder = join(TARGET, 'packages', `${archive}-${statSync(file).size}`);
  if (!existsSync(join(folder, 'index.json'))) {
    mkdirSync(folder, { recursive: true });
    const filter = (path: string) => /^(\.\/)?package\/[^/]+\.json$/.test(path);
    extract({ file, cwd: folder, sync: true, filter });
    writeFileSync(join(folder, 'index.json'), JSON.stringify(indexOf(join(folder, 'package'))));
  }
  const profiles = readJson(folder, 'index.json').filter((entry) => entry.profile);
  const manifest = readJson(folder, 'package/package.json');
  return { ...manifest, folder, profiles: new Set(profiles.map((entry) => entry.url)) };
}

/** Makes a folder that the judge reads as a package, of definitions with snapshots. */
export function writePackage(folder: string, definitions: { resourceType: string }[]): string {
  mkdirSync(join(folder, 'package'), { recursive: true });
  for (const [number, definition] of definitions.entries())
    writeFileSync(join(folder, 'package', `${number}.json`), JSON.stringify(definition));
  writeFileSync(join(folder, 'index.json'), JSON.stringify(indexOf(join(folder, 'package'))));
  return folder;
}

let unpacked: Promise<Package[]> | undefined;

/** Newest version first. */
function allPackages() {
  return (unpacked ??= exclusively('packages', () =>
    readdirSync(PACKAGES)
      .filter((file) => file.endsWith('.tgz'))
      .map(unpack)
      .sort((a, b) => semver.rcompare(a.version, b.version)),
  ));
}

function named(all: Package[], name: string, version = '') {
  const versions = all.filter((each) => each.name === name);
  return versions.find((each) => semver.satisfies(each.version, version)) ?? versions[0];
}

/** Nearest dependency first, and FHIR core last: later packages republish some of its content. */
function closureOf(all: Package[], root: Package) {
  const found = new Set([root]);
  for (const { dependencies = {} } of found) {
    for (const [name, version] of Object.entries(dependencies)) {
      const dependency = named(all, name, version);
      if (dependency) found.add(dependency);
    }
  }
  return [...[...found].filter((each) => each.name !== CORE), named(all, CORE)];
}

/**
 * The folders of the packages to judge with: those of `guide` (`id` or `id#version`), or else the
 * widest closure among the packages whose profiles the text names.
 */
export async function packagesFor(text: string, guide?: string): Promise<string[]> {
  const all = await allPackages();
  const roots = guide
    ? [named(all, ...(guide.split('#') as [string, string?]))]
    : [...new Set(text.match(/https?:\/\/[^"'\s|]+\/StructureDefinition\/[^"'\s|]+/g))]
        .map((url) => all.find((each) => each.profiles.has(url)))
        .filter((each) => each !== undefined)
        .concat(named(all, 'hl7.fhir.uv.extensions.r4'));
  if (!roots[0]) throw new Error(`There is no package ${guide}`);
  const closures = roots.map((root) => closureOf(all, root));
  return closures.reduce((a, b) => (b.length > a.length ? b : a)).map((each) => each.folder);
}
