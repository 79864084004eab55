import type { Draft, ResourceValue } from '../../model/draft.ts';

/** What changed in a draft. Plain data, and as small as the edit. */
export interface DraftChange {
  /** The draft without its resources, if any of that changed. */
  head?: Omit<Draft, 'resources'>;
  /** By key; `null` for one that is gone. */
  resources: Record<string, ResourceValue | null>;
}

/** The draft after a change. It shares every untouched resource with the one before. */
export function applyChange(draft: Draft, change: DraftChange): Draft {
  const resources = { ...draft.resources };
  for (const [key, resource] of Object.entries(change.resources)) {
    if (resource) resources[key] = resource;
    else delete resources[key];
  }
  return { ...(change.head ?? draft), resources };
}
