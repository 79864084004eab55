<script lang="ts">
  import { asksForSystem } from '../../draft/identifier.ts';
  import { find } from '../../draft/place.ts';
  import type { FieldPlace } from '../../draft/place.ts';
  import FieldFrame from '../form/FieldFrame.svelte';
  import BirthOffer from './BirthOffer.svelte';
  import IdentifierInput from './IdentifierInput.svelte';
  import IdentifierSystem from './IdentifierSystem.svelte';
  import SystemRewrite from './SystemRewrite.svelte';

  /** An identifier, or just its value. */
  let { place }: { place: FieldPlace } = $props();

  const isWhole = $derived(place.field.type === 'Identifier');
  const identifier = $derived(isWhole ? place : (place.parent as FieldPlace));
  const value = $derived(find(identifier, 'value'));
  let chosenSystem = $state<string>();
</script>

<FieldFrame {place} unknownAt={place.field.canBeUnknown ? place : value}>
  {#snippet children(control)}
    {#if value}<IdentifierInput place={identifier} {chosenSystem} {...control} />{/if}
    {#if isWhole && asksForSystem(identifier)}
      <div class="stack"><IdentifierSystem {place} bind:chosenSystem /></div>
    {/if}
    <BirthOffer place={identifier} />
    <SystemRewrite places={[identifier]} />
  {/snippet}
</FieldFrame>

<style>
  .stack {
    gap: var(--space-2);
    margin-top: var(--space-2);
  }
</style>
