<script lang="ts">
  import { untrack } from 'svelte';
  import CannotOpen from '$lib/ui/device/CannotOpen.svelte';
  import { explain } from '$lib/ui/device/faults.ts';
  import KeptForm from '$lib/ui/device/KeptForm.svelte';
  import { OPENING } from '$lib/ui/device/messages.ts';
  import { openDocument } from '$lib/ui/device/opening.ts';
  import { t } from '$lib/ui/language.svelte.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
  let reloads = $state(0);
</script>

{#key `${data.id} ${reloads}`}
  {#await untrack(() => openDocument(data.id, data.model)) then opened}
    {#if opened && 'model' in opened}
      <KeptForm {opened} onstale={() => reloads++} />
    {:else}
      <CannotOpen cause={t(opened ? OPENING.formless : OPENING.absent)} stored={opened} />
    {/if}
  {:catch error}
    <CannotOpen cause={explain(error)} />
  {/await}
{/key}
