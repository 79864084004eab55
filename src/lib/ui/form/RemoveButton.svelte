<script lang="ts">
  import Icon from '../design/Icon.svelte';
  import { t } from '../language.svelte.ts';
  import { FORM } from './messages.ts';

  let { label, onclick }: { label: string; onclick: () => void } = $props();
</script>

<button type="button" class="button quiet icon" aria-label={t(FORM.remove, { label })} {onclick}>
  <Icon name="remove" />
</button>
