<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    value: string;
    ontype: (text: string) => void;
  }

  let { value, ontype, ...attributes }: Props = $props();

  // The draft may word it differently ("7 dni" as "7 dní"), which must wait until the author leaves.
  let typed = $state<string>();
</script>

<input
  type="text"
  class="input"
  autocomplete="off"
  {...attributes}
  value={typed ?? value}
  oninput={(event) => ontype((typed = event.currentTarget.value))}
  onblur={() => (typed = undefined)}
/>
