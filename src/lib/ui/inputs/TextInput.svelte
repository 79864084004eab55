<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import { textAt } from '../../draft/content.ts';
  import { typedAt, writePrimitive } from '../../draft/primitive.ts';
  import type { InputProps } from './TypedInput.svelte';

  interface Props extends InputProps {
    multiline?: boolean;
    /** Gets the text as it was before the change. */
    onwrite?: (before?: string) => void;
  }

  let { place, onwrite, multiline, ...attributes }: Props = $props();

  const value = $derived(textAt(place) ?? typedAt(place) ?? '');

  // A one-line input would drop the line breaks of text that came with them. It stays tall from
  // then on, because swapping the element would take the focus away.
  let staysTall = $state(false);
  const tall = $derived(multiline || staysTall || /[\r\n]/.test(value));

  function oninput(event: { currentTarget: { value: string } }): void {
    const before = value;
    staysTall = tall;
    writePrimitive(place, event.currentTarget.value);
    onwrite?.(before);
  }
</script>

{#if tall}
  <textarea class="input" rows="3" {...attributes as HTMLTextareaAttributes} {value} {oninput}
  ></textarea>
{:else}
  <input type="text" class="input" autocomplete="off" {...attributes} {value} {oninput} />
{/if}
