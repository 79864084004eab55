import { packagesFor } from '../reference/packages.ts';
import { ask } from '../reference/server.ts';
import { UNAVOIDABLE_ERRORS } from './unavoidable-errors.ts';

export interface ReferenceFinding {
  severity: 'fatal' | 'error' | 'warning' | 'information';
  /** FHIRPath with indexes: `Bundle.entry[2].resource.name[0]`. */
  location: string;
  /** From the innermost resource, without indexes: `Patient.name`. */
  element: string;
  rule?: string;
  message: string;
  /** Why the element matched none of the slices or profiles on offer. */
  slices?: string[];
}

export interface ReferenceOptions {
  /** Canonicals to judge against, besides those in `meta.profile`. */
  profiles?: string[];
  /** `id` or `id#version`. By default, the guide whose profiles the document names. */
  guide?: string;
  /** A folder from `writePackage`, which comes before the official packages. */
  own?: string;
}

export interface Verdict {
  findings: ReferenceFinding[];
  /** Inside the validator: parsing and judging, without the transport. */
  milliseconds: number;
}

function entryTypes(document: string): string[] {
  try {
    return JSON.parse(document).entry.map((entry) => entry.resource?.resourceType);
  } catch {
    return [...document.matchAll(/<resource>\s*<(\w+)/g)].map(([, type]) => type);
  }
}

// HAPI names a resource's type in a comment within the path, but not on every route to it.
function located(finding, types: string[]): ReferenceFinding {
  const raw: string = finding.location ?? '';
  const element = raw
    .replace(/^.*\/\*(\w+)\/.*?\*\//, '$1')
    .replace(/^Bundle\.entry\[(\d+)\]\.resource/, (path, index) => types[index] ?? path)
    .replace(/\[\d+\]|\.ofType\(\w+\)/g, '');
  return { ...finding, location: raw.replace(/\/\*.*?\*\//g, ''), element };
}

const isTimeOut = (finding) => JSON.stringify(finding).includes('Regex evaluation timed out');

/** HAPI FHIR's verdict on one resource in JSON or XML, with the time that it took. */
export async function referenceVerdict(
  document: string,
  { profiles = [], guide, own }: ReferenceOptions = {},
): Promise<Verdict> {
  const packages = await packagesFor(`${profiles.join(' ')} ${document}`, guide);
  if (own) packages.unshift(own);
  let verdict = await ask({ document, profiles, packages });
  // HAPI gives a regular expression half a second by the clock, which a busy machine can miss.
  for (let again = 3; again > 0 && verdict.findings.some(isTimeOut); again--) {
    verdict = await ask({ document, profiles, packages });
  }
  const { findings, milliseconds } = verdict;
  const types = entryTypes(document);
  return { findings: findings.map((finding) => located(finding, types)), milliseconds };
}

export async function referenceValidate(documents: string[], options?: ReferenceOptions) {
  const all: ReferenceFinding[][] = [];
  for (const document of documents) all.push((await referenceVerdict(document, options)).findings);
  return all;
}

export function errorsOf(findings: ReferenceFinding[]) {
  return findings.filter(({ severity }) => severity === 'error' || severity === 'fatal');
}

/** The errors that a document could have avoided. */
export function unexpectedErrors(findings: ReferenceFinding[]) {
  return errorsOf(findings).filter(
    (error) =>
      !UNAVOIDABLE_ERRORS.some(
        ({ element, message }) => element === error.element && message.test(error.message),
      ),
  );
}

/** The rules of a PDF/A or PDF/UA flavour that veraPDF finds broken. */
export function pdfViolations(pdf: Uint8Array, flavour = '2a'): Promise<string[]> {
  return ask({ pdf: Buffer.from(pdf).toString('base64'), flavour });
}
