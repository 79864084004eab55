import type { Component } from 'svelte';
import type { FieldPlace } from '../../draft/place.ts';

export type Loader<C> = () => Promise<{ default: C }>;

/** Draws one item of a field, with its own FieldFrame. */
export type Control = Component<{ place: FieldPlace }>;

/** Takes `block`, of the widget's own type, and `place`, the Composition. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each widget has its own block type
export type Widget = Component<any>;

/** Task widgets, by the `widget` of their block. */
export const WIDGETS: Record<string, Loader<Widget>> = {
  // Each loads with the first step that shows it.
  'medication-list': () => import('../tasks/medication/MedicationList.svelte'),
  times: () => import('../tasks/times/TimesStrip.svelte'),
  vitals: () => import('../tasks/vitals/VitalsGrid.svelte'),
  'quick-add': () => import('../tasks/quick-add/QuickAdd.svelte'),
  presets: () => import('../tasks/shortcuts/Presets.svelte'),
  unknown: () => import('../tasks/shortcuts/UnknownButton.svelte'),
  position: () => import('../tasks/shortcuts/Position.svelte'),
};

const coded: Loader<Control> = () => import('../codes/CodedControl.svelte');

/** Controls by the name that a document definition gives as a field's `widget`, or else by type. */
export const CONTROLS: Record<string, Loader<Control> | undefined> = {
  // Names are lower case, and types as FHIR spells them.
  Dosage: () => import('../dosage/DosageControl.svelte'),
  code: coded,
  Coding: coded,
  CodeableConcept: coded,
  buttons: coded,
  search: coded,
  Identifier: () => import('../codes/IdentifierControl.svelte'),
};

/** Those among the controls that draw all the items of a repeating field themselves. */
export const LIST_CONTROLS: string[] = ['Dosage'];
