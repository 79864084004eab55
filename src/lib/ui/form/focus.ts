import { tick } from 'svelte';

const LONGEST_WAIT = 3000;

/** Waits for folds that open one inside another, and for controls that are still loading. */
export async function settled(): Promise<void> {
  const deadline = performance.now() + LONGEST_WAIT;
  await tick();
  while (document.querySelector('main [aria-busy="true"]') && performance.now() < deadline) {
    await new Promise((done) => setTimeout(done, 30));
  }
}

/** Moves focus to the first input in an element, or failing that to whatever can take it. */
export function focusInside(element: Element | null | undefined): void {
  const first = (selector: string) => element?.querySelector<HTMLElement>(selector);
  (first('input, textarea, select, .control .chip, .add') ?? first('button, summary'))?.focus();
}
