<script lang="ts">
  import { hasContent } from '../../draft/content.ts';
  import { write } from '../../draft/edit.ts';
  import type { FieldPlace } from '../../draft/place.ts';
  import { clear } from '../../draft/primitive.ts';
  import FieldFrame from '../form/FieldFrame.svelte';
  import { t } from '../language.svelte.ts';

  /** For what the profile fixes entirely, so that the author only says whether it applies. */
  let { place }: { place: FieldPlace } = $props();
</script>

<FieldFrame {place} unlabelled>
  {#snippet children(control)}
    <label class="check">
      <input
        type="checkbox"
        {...control}
        checked={hasContent(place)}
        onchange={(event) =>
          event.currentTarget.checked ? write(place, { $present: true }) : clear(place)}
      />
      <span aria-hidden="true">{t(place.field.label)}</span>
    </label>
  {/snippet}
</FieldFrame>
