<script lang="ts">
  import Dialog from '../design/Dialog.svelte';
  import { getForm } from '../form/context.svelte.ts';
  import { LANGUAGE_NAMES, t } from '../language.svelte.ts';
  import HeldBackNotice from './HeldBackNotice.svelte';
  import { EDITOR, LEVEL_NAMES } from './messages.ts';

  let { onclose }: { onclose: () => void } = $props();

  const form = getForm();
  const { draft, model } = form;
</script>

<Dialog title={t(EDITOR.options)} {onclose}>
  {#if model.languages.length > 1}
    <fieldset disabled={form.readonly}>
      <legend class="label">{t(EDITOR.language)}</legend>
      <div class="row">
        {#each model.languages as language (language)}
          <label class="chip" lang={language}>
            <input type="radio" name="language" value={language} bind:group={draft.language} />
            {LANGUAGE_NAMES[language]}
          </label>
        {/each}
      </div>
    </fieldset>
  {/if}
  {#if model.levels.length > 1}
    <fieldset disabled={form.readonly}>
      <legend class="label">{t(EDITOR.level)}</legend>
      {#each model.levels as { id } (id)}
        <label class="check">
          <input type="radio" name="level" value={id} bind:group={draft.level} />
          {t(LEVEL_NAMES[id])}
        </label>
      {/each}
      <p class="note">{t(EDITOR.levelKeeps)}</p>
    </fieldset>
    <HeldBackNotice />
  {/if}
  <label class="check">
    <input type="checkbox" role="switch" bind:checked={form.explaining} />
    {t(EDITOR.explain)}
  </label>
</Dialog>
