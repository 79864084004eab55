<script lang="ts">
  import { addressOf } from '../../draft/place.ts';
  import type { FieldPlace } from '../../draft/place.ts';
  import { Attention } from '../form/attention.svelte.ts';
  import ChoiceField from '../form/ChoiceField.svelte';
  import { getForm } from '../form/context.svelte.ts';
  import { asksMore } from '../form/entries.ts';
  import Explained from '../form/Explained.svelte';
  import Field from '../form/Field.svelte';
  import { issuesToShow } from '../form/field-issues.ts';
  import Fields from '../form/Fields.svelte';
  import IssueNotes from '../form/IssueNotes.svelte';

  /** An object that looks like its one value, as a simple extension does. */
  let { place, values, headed }: { place: FieldPlace; values: FieldPlace[]; headed: boolean } =
    $props();

  const form = getForm();
  const attention = new Attention();
  const issues = $derived(
    issuesToShow(form, place, { visited: attention.visited, container: true }),
  );
  const except = $derived(values.map(({ field }) => field.key));
</script>

<div data-address={addressOf(place)} onfocusout={attention.onfocusout}>
  {#if values.length > 1}
    <ChoiceField alternatives={values} />
  {:else}
    <Field place={values[0]} {headed} />
  {/if}
  {#if form.explaining}<Explained {place} />{/if}
  {#if issues.length > 0}<IssueNotes {issues} />{/if}
  {#if asksMore(place, except)}
    <div class="details"><Fields {place} {except} discreet /></div>
  {/if}
</div>
