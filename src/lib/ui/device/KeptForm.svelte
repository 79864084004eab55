<script lang="ts">
  import { beforeNavigate } from '$app/navigation';
  import { onMount, untrack } from 'svelte';
  import { fromBase64 } from '../../fhir/base64.ts';
  import type { Published } from '../checking/desk.ts';
  import DocumentForm from '../form/DocumentForm.svelte';
  import { t } from '../language.svelte.ts';
  import { device } from './device.svelte.ts';
  import { explain } from './faults.ts';
  import { Keeper } from './keeper.svelte.ts';
  import { SAVING } from './messages.ts';
  import type { Opened } from './opening.ts';
  import SavedState from './SavedState.svelte';
  import UnsavedNotice from './UnsavedNotice.svelte';

  /** `onstale` hears that another tab has saved a newer version, and that this one has no edits. */
  let { opened, onstale }: { opened: Opened; onstale: () => void } = $props();

  const keeper = untrack(() => new Keeper(opened));
  const finished = keeper.finished && { ...keeper.finished, pdf: fromBase64(keeper.finished.pdf) };

  onMount(() => {
    device.editors.push(keeper.flush);
    return () => {
      device.editors.splice(device.editors.indexOf(keeper.flush), 1);
      keeper.isLeaving = true;
      void keeper.stop();
    };
  });

  beforeNavigate(({ willUnload, cancel }) => {
    void keeper.flush();
    // A browser may drop a write that is under way when its page unloads, so it has to ask first.
    if (willUnload && keeper.state?.is === 'saving') cancel();
    if (keeper.state?.is === 'failed' && (willUnload || !confirm(t(SAVING.leave)))) cancel();
  });

  async function onvisibilitychange(): Promise<void> {
    if (document.hidden) return void keeper.flush();
    const entry = await (await device.store()).db.get('entries', keeper.draft.id);
    if (entry && entry.revision !== keeper.revision && keeper.state?.is === 'saved') onstale();
  }

  async function finalise(published: Published): Promise<void> {
    await keeper.finalise(published).catch((cause) => {
      throw new Error(explain(cause), { cause });
    });
  }
</script>

<svelte:document {onvisibilitychange} />
<svelte:window onpagehide={keeper.flush} />

<DocumentForm
  model={opened.model}
  draft={opened.draft}
  {finished}
  onchange={(draft) => keeper.changed(draft)}
  onfinalise={finalise}
>
  {#snippet saved()}<SavedState state={keeper.state} />{/snippet}
  {#snippet notices()}
    <UnsavedNotice {keeper} />
    {#each opened.notices ?? [] as notice, index (index)}
      <p class="notice warning" role="status">{t(notice)}</p>
    {/each}
    {#if keeper.finished}
      {#await import('./FinishedNotice.svelte') then { default: FinishedNotice }}
        <FinishedNotice finished={keeper.finished} />
      {/await}
    {:else if opened.replaces}
      <p class="notice">{t(SAVING.correcting)}</p>
    {/if}
  {/snippet}
</DocumentForm>
