<script lang="ts" generics="T">
  interface Props {
    label: string;
    value: T;
    options: { value: T; label: string }[];
    help?: string;
  }

  let { label, value = $bindable(), options, help }: Props = $props();
  const id = $props.id();
</script>

<div class="third">
  <label class="label" for={id}>{label}</label>
  <select {id} class="input" aria-describedby={help && `${id}-help`} bind:value>
    {#each options as option (option.value)}<option value={option.value}>
        {option.label}
      </option>{/each}
  </select>
  {#if help}<p id="{id}-help" class="note">{help}</p>{/if}
</div>
