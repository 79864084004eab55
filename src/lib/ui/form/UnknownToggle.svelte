<script lang="ts">
  import { hasContent } from '../../draft/content.ts';
  import { write } from '../../draft/edit.ts';
  import { read } from '../../draft/place.ts';
  import type { FieldPlace } from '../../draft/place.ts';
  import { absentAt, clear } from '../../draft/primitive.ts';
  import { toast } from '../design/toasts.svelte.ts';
  import { t } from '../language.svelte.ts';
  import { FORM } from './messages.ts';

  let { place }: { place: FieldPlace } = $props();

  const pressed = $derived(absentAt(place) !== undefined);

  function toggle(): void {
    if (pressed) return clear(place);
    const [target, before] = [place, hasContent(place) ? read(place) : undefined];
    write(target, { $absent: 'unknown' });
    if (before === undefined) return;
    toast(t(FORM.markedUnknown, { label: t(target.field.label) }), () => write(target, before));
  }
</script>

<button
  type="button"
  class="chip"
  aria-pressed={pressed}
  aria-label="{t(FORM.unknown)}: {t(place.field.label)}"
  onclick={toggle}
>
  {t(FORM.unknown)}
</button>

<style>
  button {
    flex: none;
    font-size: var(--small);
  }

  [aria-pressed='false'] {
    border-color: var(--line);
    color: var(--muted);
  }
</style>
