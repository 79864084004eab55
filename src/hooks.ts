import type { Reroute } from '@sveltejs/kit';

/** Many FHIR clients escape the `$` of an operation, which SvelteKit's router does not undo. */
export const reroute: Reroute = ({ url }) =>
  url.pathname.replace(/^(\/fhir\/(?:\w+\/)?)%24/, '$1$$');
