<script lang="ts">
  import { newDraft } from '$lib/draft/edit.ts';
  import DocumentForm from '$lib/ui/form/DocumentForm.svelte';
  import { language } from '$lib/ui/language.svelte.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
</script>

{#key data.model}
  <DocumentForm
    model={data.model}
    draft={newDraft(data.model, { language: language.among(data.model.languages) })}
  />
{/key}
