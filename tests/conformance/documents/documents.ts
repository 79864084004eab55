import { assemble } from '../../../src/lib/document/assemble.ts';
import { makeExample } from '../../../src/lib/examples/example.ts';
import { stringifyJson } from '../../../src/lib/fhir/json.ts';
import { referenceValidate, unexpectedErrors } from '../../support/reference.ts';

export const BUILT_IN = ['cz-ems', 'cz-hdr-medication', 'ch-emed-prescription'];

const swiss = (name) =>
  `http://fhir.ch/ig/ch-emed-epr/StructureDefinition/ch-emed-epr-document-${name}`;

/** From the official packages. All but the prescription have no document definition. */
export const OFFICIAL = [
  'cz-bundle-hdr',
  'cz-bundle-ps',
  'Bundle-uv-ips',
  ...['medicationtreatmentplan', 'medicationprescription', 'medicationdispense'].map(swiss),
  ...['pharmaceuticaladvice', 'medicationlist', 'medicationcard'].map(swiss),
  ...['Bundle-eu-lab', 'bundle-eu-hdr', 'ch-emed-document-medicationdispense'],
  'ch-emed-document-medicationprescription',
];

// The reference validator does not look inside a PDF, but rescans its bytes for every slice.
const PDF_STAND_IN = new TextEncoder().encode('%PDF-');

/** A finalised example with a stand-in for its PDF. */
export async function quickExample(workspace, doc: string, options) {
  const model = workspace.form(doc);
  const example = await makeExample(model, workspace.catalog, {
    scenarios: workspace.scenarios(doc),
    ...options,
  });
  const { bundle } = assemble(
    model,
    { ...example.draft, finalised: example.now },
    { pdf: PDF_STAND_IN },
  );
  return { ...example, model, bundle: bundle as any };
}

/** The errors that the reference validator finds against the document's Bundle profile, less the unavoidable. */
export async function avoidableErrors(model, bundle, own?: string) {
  const [findings] = await referenceValidate([stringifyJson(bundle)], {
    profiles: [model.bundleProfile],
    own,
  });
  return unexpectedErrors(findings).map(({ location, message }) => `${location}: ${message}`);
}
