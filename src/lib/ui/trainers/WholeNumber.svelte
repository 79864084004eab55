<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min: number;
    max: number;
    help?: string;
  }

  let { label, value = $bindable(), min, max, help }: Props = $props();
  const id = $props.id();
</script>

<div class="third">
  <label class="label" for={id}>{label}</label>
  <input
    {id}
    class="input"
    type="number"
    inputmode="numeric"
    required
    {min}
    {max}
    aria-describedby={help && `${id}-help`}
    bind:value
  />
  {#if help}<p id="{id}-help" class="note">{help}</p>{/if}
</div>
