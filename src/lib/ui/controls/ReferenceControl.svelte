<script lang="ts">
  import type { FieldPlace } from '../../draft/place.ts';
  import FieldFrame from '../form/FieldFrame.svelte';
  import RowList from '../form/RowList.svelte';
  import { isInline } from './references.ts';
  import ReferenceAdder from './ReferenceAdder.svelte';
  import ReferenceItem from './ReferenceItem.svelte';

  let { place, headed }: { place: FieldPlace; headed: boolean } = $props();
</script>

{#if isInline(place)}
  <FieldFrame {place} container unlabelled={headed}>
    <div class:nested={!headed}><ReferenceItem {place} discreet={!headed} /></div>
  </FieldFrame>
{:else}
  <RowList {place} {headed}>
    {#snippet adder(opened)}<ReferenceAdder {place} {opened} />{/snippet}
  </RowList>
{/if}
