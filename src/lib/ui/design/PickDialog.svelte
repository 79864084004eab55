<script lang="ts">
  import Dialog from './Dialog.svelte';

  interface Props {
    title: string;
    options: { value: string; label: string; hint?: string }[];
    onpick: (value: string) => void;
    onclose: () => void;
  }

  let { title, options, onpick, onclose }: Props = $props();

  function pick(value: string): void {
    onpick(value);
    onclose();
  }
</script>

<Dialog {title} {onclose}>
  <ul class="plain-list">
    {#each options as { value, label, hint } (value)}
      <li>
        <button type="button" class="list-button" onclick={() => pick(value)}>
          <span>{label}</span>
          {#if hint && hint !== label}<span class="note">{hint}</span>{/if}
        </button>
      </li>
    {/each}
  </ul>
</Dialog>
