<script lang="ts">
  import { hasContent } from '../../draft/content.ts';
  import { append } from '../../draft/edit.ts';
  import { find, shapeOf } from '../../draft/place.ts';
  import type { FieldPlace, ResourcePlace } from '../../draft/place.ts';
  import { describe } from '../../rendition/describe.ts';
  import Icon from '../design/Icon.svelte';
  import PickDialog from '../design/PickDialog.svelte';
  import { getForm } from '../form/context.svelte.ts';
  import { FORM } from '../form/messages.ts';
  import { t } from '../language.svelte.ts';
  import { CONTROL } from './messages.ts';
  import { candidatesFor, kindsFor } from './references.ts';

  let { place, opened }: { place: FieldPlace; opened: (row: FieldPlace) => void } = $props();

  const BUTTONS = 3;
  const form = getForm();
  let picking = $state<'kind' | 'existing'>();

  const label = $derived(t(place.field.label));
  const kinds = $derived(kindsFor(place));
  const atHand = $derived(kinds.length > BUTTONS + 1 ? kinds.slice(0, BUTTONS) : kinds);
  const candidates = $derived(candidatesFor(place, form.survey.linked));
  const wired = $derived(place.field.wire ? find(form.root, place.field.wire) : undefined);

  function nameOf(kind: string): string {
    return t(place.model.shapes[kind].label ?? place.field.label);
  }

  function create(kind: string | undefined): void {
    opened(kind ? append({ ...place, kind }) : append(place, {}));
  }

  function optionFor(resource: ResourcePlace) {
    const hint = t(shapeOf(resource)?.label ?? place.field.label);
    return { value: resource.key as string, label: describe(resource) || hint, hint };
  }
</script>

{#each atHand.length > 0 ? atHand : [undefined] as kind (kind)}
  {@const name = kind && kinds.length > 1 ? nameOf(kind) : undefined}
  <button
    type="button"
    class="button add"
    aria-label={t(FORM.addNamed, { label: name ?? label })}
    onclick={() => create(kind)}
  >
    <Icon name="add" />{name ?? t(FORM.add)}
  </button>
{/each}
{#if atHand.length < kinds.length}
  <button type="button" class="button quiet" onclick={() => (picking = 'kind')}>
    {t(FORM.addOther)}
  </button>
{/if}
{#if candidates.length > 0}
  <button type="button" class="button quiet" onclick={() => (picking = 'existing')}>
    {t(FORM.pickExisting)}
  </button>
{/if}
{#if wired && hasContent(wired) && !hasContent(place)}
  <p class="note">{t(CONTROL.byDefault, { value: describe(wired) })}</p>
{/if}

{#if picking === 'kind'}
  <PickDialog
    title={label}
    options={kinds.map((kind) => ({ value: kind, label: nameOf(kind) }))}
    onpick={create}
    onclose={() => (picking = undefined)}
  />
{:else if picking === 'existing'}
  <PickDialog
    title={label}
    options={candidates.map(optionFor)}
    onpick={(key) => append(place, { $ref: key })}
    onclose={() => (picking = undefined)}
  />
{/if}
