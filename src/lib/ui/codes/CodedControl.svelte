<script lang="ts">
  import { codingsOf } from '../../draft/codings.ts';
  import type { FieldPlace } from '../../draft/place.ts';
  import { conceptLabel } from '../../terminology/concepts.ts';
  import FieldFrame from '../form/FieldFrame.svelte';
  import { language, t } from '../language.svelte.ts';
  import { choicesOf, styleOf } from './choices.ts';
  import CodedInput from './CodedInput.svelte';
  import SystemRewrite from './SystemRewrite.svelte';

  let { place }: { place: FieldPlace } = $props();

  const labels = $derived(
    choicesOf(place).usual.map((each) => conceptLabel(each, language.current)),
  );
  const group = $derived(styleOf(place.field, labels) === 'buttons');
  const codings = $derived(place.field.type === 'CodeableConcept' ? codingsOf(place) : [place]);
</script>

<FieldFrame {place} {group}>
  {#snippet children(control)}
    <CodedInput {place} {...control} aria-label={group ? t(place.field.label) : undefined} />
    <SystemRewrite places={codings} />
  {/snippet}
</FieldFrame>
