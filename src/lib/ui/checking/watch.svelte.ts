import { structuredCopy } from '../../document/pattern.ts';
import type { Draft, ResourceValue } from '../../model/draft.ts';
import type { DraftChange } from './changes.ts';

/**
 * Reports the changes to a reactive draft, at the end of the task that made them. Each resource has
 * its own effect, so a keystroke copies one resource however many there are. Returns a way to stop.
 */
export function watchDraft(draft: Draft, onchange: (change: DraftChange) => void): () => void {
  const stops: Record<string, () => void> = {};
  let pending: DraftChange | undefined;

  function change(): DraftChange {
    if (pending) return pending;
    queueMicrotask(() => {
      const done = pending as DraftChange;
      pending = undefined;
      onchange(done);
    });
    return (pending = { resources: {} });
  }

  function follow<T>(take: () => T, note: (value: T) => void, isNew: boolean): () => void {
    let isNews = isNew;
    return $effect.root(() => {
      $effect.pre(() => {
        const value = take();
        if (isNews) note(value);
        isNews = true;
      });
    });
  }

  function followResources(keys: string[], areNew: boolean): void {
    for (const key of keys) {
      stops[key] ??= follow(
        () => structuredCopy<ResourceValue | undefined>(draft.resources[key]),
        (resource) => (change().resources[key] = resource ?? null),
        areNew,
      );
    }
  }

  function headOf(): DraftChange['head'] {
    const keys = Object.keys(draft).filter((key) => key !== 'resources') as (keyof Draft)[];
    const entries = keys.map((key) => [key, structuredCopy(draft[key])]);
    return Object.fromEntries(entries);
  }

  followResources(Object.keys(draft.resources), false);
  const others = [
    follow(headOf, (head) => (change().head = head), false),
    follow(
      () => Object.keys(draft.resources),
      (keys) => followResources(keys, true),
      false,
    ),
  ];
  return () => [...others, ...Object.values(stops)].forEach((stop) => stop());
}
