import type { DefinitionCatalog } from '../definitions/catalog.ts';
import type { Resource } from '../fhir/json.ts';
import { namingRegistry } from '../terminology/naming/registry.ts';
import type { NamingRegistry } from '../terminology/naming/registry.ts';
import { translateIdIn } from '../terminology/naming/translate.ts';
import type { TranslateIdRequest } from '../terminology/naming/translate.ts';

type Definitions = Pick<DefinitionCatalog, 'resources'>;

const registries = new WeakMap<Definitions, NamingRegistry>();

export function namingOf(definitions: Definitions): NamingRegistry {
  let registry = registries.get(definitions);
  if (!registry) {
    const types = ['NamingSystem', 'CodeSystem', 'ValueSet'];
    registry = namingRegistry(types.flatMap((type) => definitions.resources(type)));
    registries.set(definitions, registry);
  }
  return registry;
}

/** `NamingSystem/$translate-id` over a workspace's packages. Throws a `TranslateIdError`. */
export function translateId(
  workspace: { catalog: Definitions },
  request: TranslateIdRequest,
): Resource {
  return translateIdIn(namingOf(workspace.catalog), request);
}
