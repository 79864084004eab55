import type { Block, Step } from '../../model/blocks.ts';
import { holdsContent, isCalledFor, placesOf } from './blocks.ts';
import type { FormState } from './context.svelte.ts';
import { fieldAddress } from './entries.ts';

/** Content is always in view, and so is whatever stands in the way of finalising. */
export function isInView(form: FormState, block: Block): boolean {
  if (isCalledFor(form.root, block) || holdsContent(form.root, block)) return true;
  return placesOf(form.root, block).some((place) =>
    form.issuesWithin(fieldAddress(place)).some((issue) => issue.blocking),
  );
}

/** Leaves out the steps that have nothing to offer at this level. */
export function stepsInView(form: FormState): Step[] {
  return form.model.steps.filter(({ id, blocks }) => {
    if (id === form.step || form.survey.filled.includes(id)) return true;
    if (form.issues.some((issue) => issue.step === id && issue.blocking)) return true;
    const main = blocks.filter(({ widget }) => widget !== 'rest');
    return (main.length > 0 ? main : blocks).some((block) => isCalledFor(form.root, block));
  });
}
