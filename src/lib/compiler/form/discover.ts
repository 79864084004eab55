import type { Guides } from '../../model/catalog.ts';
import type { DocumentDefinition } from '../../model/definition.ts';
import { withoutVersion } from '../../model/structure.ts';
import type { Structure } from '../../model/structure.ts';
import { compositionOf } from './entries.ts';
import { idOf, implies } from './lineage.ts';
import { documentTitle } from './title.ts';

/** A plain definition for each document Bundle profile, and each Composition profile that has none. */
export function discoverDocuments(guides: Guides): DocumentDefinition[] {
  const ofType = (type: string): Structure[] =>
    guides
      .profiles()
      .filter((summary) => summary.type === type)
      .flatMap((summary) => guides.structure(summary.url) ?? [])
      .filter((structure) => !structure.abstract);
  const all = ofType('Bundle').flatMap((profile) => {
    const composition = compositionOf(guides, profile);
    return composition ? [{ profile, composition }] : [];
  });
  // One that only adds obligations to another is no document of its own.
  const obliging = new Set(
    guides.profiles().flatMap(({ url, hasObligations }) => (hasObligations ? url : [])),
  );
  const bundles = all.filter(
    ({ profile }) =>
      !(profile.obligationProfile || obliging.has(profile.url)) ||
      !all.some(
        (other) =>
          other.profile.url === withoutVersion(profile.base ?? '') &&
          other.profile.package === profile.package,
      ),
  );
  const isRelated = (a: Structure, b: Structure) => implies(guides, a, b) || implies(guides, b, a);
  const alone = ofType('Composition')
    .filter((profile) => !all.some(({ composition }) => isRelated(composition, profile)))
    .map((profile) => ({ profile, composition: profile }));

  const taken = new Set<string>();
  return [...bundles, ...alone].map(({ profile, composition }) => {
    let id = idOf(profile.url);
    for (let number = 2; taken.has(id); number++) id = `${idOf(profile.url)}-${number}`;
    taken.add(id);
    return {
      id,
      profile: profile.url,
      title: documentTitle(composition, profile),
    };
  });
}
