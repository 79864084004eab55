<script lang="ts">
  import { asksForSystem } from '../../draft/identifier.ts';
  import { find } from '../../draft/place.ts';
  import type { FieldPlace } from '../../draft/place.ts';
  import { absentAt } from '../../draft/primitive.ts';
  import FieldFrame from '../form/FieldFrame.svelte';
  import { FORM } from '../form/messages.ts';
  import UnknownToggle from '../form/UnknownToggle.svelte';
  import { t } from '../language.svelte.ts';
  import BirthOffer from './BirthOffer.svelte';
  import IdentifierInput from './IdentifierInput.svelte';
  import IdentifierSystem from './IdentifierSystem.svelte';
  import SystemRewrite from './SystemRewrite.svelte';

  /** An identifier, or just its value. */
  let { place }: { place: FieldPlace } = $props();

  const isWhole = $derived(place.field.type === 'Identifier');
  const identifier = $derived(isWhole ? place : (place.parent as FieldPlace));
  const value = $derived(find(identifier, 'value'));
  // The frame looks after an unknown identifier, and this after a known kind with an unknown value.
  const isAbsent = $derived(isWhole && !!value && !!absentAt(value));
  const offersUnknown = $derived(isWhole && value?.field.canBeUnknown && !place.field.canBeUnknown);
  let chosenSystem = $state<string>();
</script>

<FieldFrame {place}>
  {#snippet children(control)}
    <div class="stack">
      {#if isWhole && asksForSystem(identifier)}<IdentifierSystem {place} bind:chosenSystem />{/if}
      <div class="value">
        {#if isAbsent}
          <output id={control.id} class="input muted">{t(FORM.unknown)}</output>
        {:else if value}
          <div><IdentifierInput place={identifier} {chosenSystem} {...control} /></div>
        {/if}
        {#if value && (isAbsent || offersUnknown)}<UnknownToggle place={value} />{/if}
      </div>
    </div>
    <BirthOffer place={identifier} />
    <SystemRewrite places={[identifier]} />
  {/snippet}
</FieldFrame>

<style>
  .stack {
    gap: var(--space-2);
  }

  .value {
    display: flex;
    align-items: start;
    gap: var(--space-2);
  }

  .value > :first-child {
    flex: 1;
    min-width: 0;
  }
</style>
