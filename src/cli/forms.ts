import { compileForm } from '../lib/compiler/form/compile.ts';
import { ANY_DOCUMENT, claimedProfiles, hasTypeOf } from '../lib/document/recognise.ts';
import type { Resource } from '../lib/fhir/json.ts';
import type { FormModel } from '../lib/model/form.ts';
import type { Workspace } from '../lib/workspace/workspace.ts';

/** As `workspace.form`, and also the form that an import of no known profile names. */
export function formNamed(workspace: Workspace, doc: string): FormModel {
  const isPlain = doc === ANY_DOCUMENT.id && !workspace.definition(doc);
  return isPlain ? compileForm(workspace.catalog, ANY_DOCUMENT).model : workspace.form(doc);
}

/** The form for a document, by its profiles or else by its type code. */
export function formFor(workspace: Workspace, bundle: Resource): FormModel | undefined {
  const claimed = claimedProfiles(bundle).find((url) => workspace.definition(url));
  if (claimed) return workspace.form(claimed);
  return workspace
    .documents()
    .filter(({ definition }) => definition !== 'none')
    .map(({ id }) => workspace.form(id))
    .find((model) => hasTypeOf(model, bundle));
}
