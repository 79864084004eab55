<script lang="ts" generics="T">
  interface Props {
    options: { value: T; label: string }[];
    chosen: T | undefined;
    /** Tapping the chosen one again gives `undefined`. */
    onchoose: (value: T | undefined) => void;
  }

  let { options, chosen, onchoose }: Props = $props();
</script>

<div class="row">
  {#each options as { value, label } (value)}
    <button
      type="button"
      class="chip"
      aria-pressed={value === chosen}
      onclick={() => onchoose(value === chosen ? undefined : value)}
    >
      {label}
    </button>
  {/each}
</div>
