import { emitSchemaScript } from '../compiler/emit/module.ts';
import type { FormModel } from '../model/form.ts';
import { packModel } from '../model/packed.ts';
import { coreCatalog, documentCatalog } from './closure.ts';
import { vocabularyOf } from './vocabulary.ts';
import type { Workspace } from './workspace.ts';

/** The files that the app loads for one document, by name. */
export function documentFiles(workspace: Workspace, model: FormModel): Map<string, () => string> {
  return new Map([
    ['form.json', () => JSON.stringify(model)],
    ['form.packed.json', () => JSON.stringify(packModel(model))],
    ['catalog.json', () => JSON.stringify(documentCatalog(workspace.catalog, model))],
    ['scenarios.json', () => JSON.stringify(workspace.scenarios(model.id))],
    ...model.levels.map(
      ({ id }) => [`schema.${id}.js`, () => emitSchemaScript(model, id)] as const,
    ),
  ]);
}

/** The content of a path under /models, if there is such a file. */
export function modelFile(workspace: Workspace, path: string): string | undefined {
  if (path === 'index.json') return JSON.stringify(workspace.documents());
  if (path === 'vocabulary.json') return JSON.stringify(vocabularyOf(workspace));
  if (path === 'core.json') return JSON.stringify(coreCatalog(workspace.catalog));
  const [, id, name] = /^([^/]+)\/([^/]+)$/.exec(path) ?? [];
  if (!id || workspace.definition(id)?.id !== id) return undefined;
  return documentFiles(workspace, workspace.form(id)).get(name)?.();
}
