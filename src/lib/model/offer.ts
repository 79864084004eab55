import type { Text } from './text.ts';

/** A document on offer. `/models/index.json` is a list of these. */
export interface DocumentOffer {
  id: string;
  title: Text;
  profile: string;
  /** `id#version` of the package that its profile comes from. */
  package?: string;
  /** Whose document definition it has: Obligo's, the user's, or none, which gives a plainer form. */
  definition: 'built-in' | 'own' | 'none';
}
