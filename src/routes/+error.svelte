<script lang="ts">
  import { page } from '$app/state';
  import { t } from '$lib/ui/language.svelte.ts';
  import { SHELL } from '$lib/ui/shell/messages.ts';

  const title = $derived(t(page.status === 404 ? SHELL.notFound : SHELL.failed));
</script>

<svelte:head><title>{title} – Obligo</title></svelte:head>

<div class="page">
  <h1>{title}</h1>
  {#if page.status !== 404}<p class="muted">{page.error?.message}</p>{/if}
  <p><a class="button" href="/">{t(SHELL.documents)}</a></p>
</div>
