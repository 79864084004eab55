<script lang="ts">
  import type { Place } from '../../../draft/place.ts';
  import { setUnknown, unknownState } from '../../../draft/tasks/shortcuts.ts';
  import type { UnknownBlock } from '../../../model/blocks/shortcuts.ts';
  import { t } from '../../language.svelte.ts';

  let { block, place }: { block: UnknownBlock; place: Place } = $props();

  const status = $derived(unknownState(block, place));
</script>

<div>
  <button
    type="button"
    class="chip"
    aria-pressed={status === 'unknown'}
    disabled={status === 'known'}
    onclick={() => setUnknown(block, place, status !== 'unknown')}
  >
    {t(block.button)}
  </button>
</div>
