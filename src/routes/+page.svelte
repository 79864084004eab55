<script lang="ts">
  import { t } from '$lib/ui/language.svelte.ts';
  import { fetchOffers } from '$lib/ui/models.ts';
  import { SHELL } from '$lib/ui/shell/messages.ts';
</script>

<svelte:head><title>Obligo</title></svelte:head>

<div class="page">
  <h1>{t(SHELL.documents)}</h1>
  {#await fetchOffers() then offers}
    <div class="row">
      {#each offers as { id, title } (id)}
        <a class="button" href="/edit?document={encodeURIComponent(id)}">{t(title)}</a>
      {/each}
    </div>
  {/await}
</div>
