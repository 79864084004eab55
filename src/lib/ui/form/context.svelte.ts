import { createContext } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { keepKindIndex } from '../../draft/kinds.ts';
import { rootOf } from '../../draft/place.ts';
import type { FieldPlace, ResourcePlace } from '../../draft/place.ts';
import type { Address, Draft } from '../../model/draft.ts';
import type { FormModel } from '../../model/form.ts';
import type { Issue, Survey } from '../checking/issue.ts';
import { kindIndexOf } from './kind-index.ts';

const NONE: Issue[] = [];

function byTrail(issues: Issue[]): Record<Address, Issue[]> {
  const filed: Record<Address, Issue[]> = {};
  for (const issue of issues)
    for (const address of issue.trail) (filed[address] ??= []).push(issue);
  return filed;
}

/** What the controls of one form share. */
export class FormState {
  readonly model: FormModel;
  /** Deeply reactive: write to it through places. */
  readonly draft: Draft;
  readonly root: ResourcePlace;

  step = $state('');
  /** The author has tried to finalise, so even fields they never touched show what they lack. */
  demanding = $state(false);
  /** The trail of the issue being shown to the author. What is folded over it opens. */
  revealed = $state.raw<Address[]>([]);
  explaining = $state(false);
  focused = $state.raw<FieldPlace>();

  /** The worker's latest look at the draft; it lags a moment behind typing. */
  survey = $state.raw<Survey>({ filled: [], linked: {}, heldBack: [] });

  #issues = $state.raw(NONE);
  #within = new SvelteMap<Address, Issue[]>();

  constructor(model: FormModel, draft: Draft) {
    const reactive = $state(draft);
    this.model = model;
    this.draft = reactive;
    this.root = rootOf(model, reactive);
    keepKindIndex(reactive, kindIndexOf(reactive));
  }

  get readonly(): boolean {
    return this.draft.finalised !== undefined;
  }

  get issues(): Issue[] {
    return this.#issues;
  }

  /** Redraws only the fields whose issues differ. */
  set issues(issues: Issue[]) {
    this.#issues = issues;
    const filed = byTrail(issues);
    for (const address of this.#within.keys()) if (!filed[address]) this.#within.delete(address);
    for (const [address, list] of Object.entries(filed)) {
      const same = JSON.stringify(list) === JSON.stringify(this.#within.get(address));
      if (!same) this.#within.set(address, list);
    }
  }

  /** The issues at an address or anywhere below it. */
  issuesWithin(address: Address): Issue[] {
    return this.#within.get(address) ?? NONE;
  }

  reveals(address: Address): boolean {
    return this.revealed.includes(address);
  }
}

export const [getForm, setForm] = createContext<FormState>();
