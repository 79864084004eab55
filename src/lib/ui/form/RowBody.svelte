<script lang="ts">
  import type { FieldPlace } from '../../draft/place.ts';
  import ReferenceItem from '../controls/ReferenceItem.svelte';
  import Fields from './Fields.svelte';
  import Item from './Item.svelte';
  import { CONTROLS } from './registry.ts';

  let { place }: { place: FieldPlace } = $props();
</script>

{#if CONTROLS[place.field.widget ?? ''] ?? CONTROLS[place.field.type]}
  <Item {place} />
{:else if place.field.type === 'Reference'}
  <ReferenceItem {place} />
{:else}
  <Fields {place} />
{/if}
