<script lang="ts" module>
  const loader = () => import('../explain/Explanation.svelte');
</script>

<script lang="ts">
  import { shapeOf } from '../../draft/place.ts';
  import type { FieldPlace } from '../../draft/place.ts';
  import { fieldOf } from '../../model/form.ts';
  import Lazy from './Lazy.svelte';

  /** The field as the profile has it, whatever a control has changed for display. */
  let { place }: { place: FieldPlace } = $props();
</script>

<Lazy {loader} field={fieldOf(shapeOf(place.parent), place.field.key) ?? place.field} />
