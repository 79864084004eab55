import { goto } from '$app/navigation';
import { v4 as uuid } from 'uuid';
import type { Draft } from '../../model/draft.ts';
import type { Text } from '../../model/text.ts';

/** A draft on its way to the form. It travels in memory, so it opens even when the store is full. */
export interface Handover {
  draft: () => Draft;
  /** The id of the finished document that it corrects. */
  replaces?: string;
  notices?: Text[];
}

const handed = new Map<string, Handover>();

export function editorUrl(document: string | undefined, draft: string): string {
  return `/edit?${new URLSearchParams({ ...(document && { document }), draft })}`;
}

export function handOver(id: string, handover: Handover, replaceState = false): Promise<void> {
  handed.set(id, handover);
  return goto(editorUrl(handover.draft().document, id), { replaceState });
}

export function takeHandover(id: string): Handover | undefined {
  const handover = handed.get(id);
  handed.delete(id);
  return handover;
}

/** Opens a copy of the draft as a new one, so that it can't take a stored document's place. */
export function openInForm(draft: Draft, notices?: Text[], replaceState = false): Promise<void> {
  const copy = { ...draft, id: uuid(), finalised: undefined };
  return handOver(copy.id, { draft: () => copy, notices }, replaceState);
}
