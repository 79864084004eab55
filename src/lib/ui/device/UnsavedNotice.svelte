<script lang="ts">
  import Icon from '../design/Icon.svelte';
  import { t } from '../language.svelte.ts';
  import { device } from './device.svelte.ts';
  import { downloadDraft } from './draft-file.ts';
  import { explain } from './faults.ts';
  import type { Keeper } from './keeper.svelte.ts';
  import { FAULTS, SAVING } from './messages.ts';

  let { keeper }: { keeper: Keeper } = $props();

  const cause = $derived(
    device.state === 'unavailable'
      ? t(FAULTS.unavailable)
      : keeper.state?.is === 'failed' && explain(keeper.state.error),
  );
</script>

{#if cause}
  <div
    class="notice error stack"
    role="alert"
    {@attach (notice) => notice.scrollIntoView({ block: 'nearest' })}
  >
    <p><strong>{t(SAVING.notKept)}</strong> {cause} {t(SAVING.useFile)}</p>
    <div class="row">
      <button type="button" class="button" onclick={() => downloadDraft(keeper.draft)}>
        <Icon name="download" />{t(SAVING.toFile)}
      </button>
      <button type="button" class="button quiet" onclick={keeper.flush}>{t(SAVING.retry)}</button>
    </div>
  </div>
{/if}
