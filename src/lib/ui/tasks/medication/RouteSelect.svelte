<script lang="ts">
  import { codedLabel } from '../../../draft/coded.ts';
  import { listsOf } from '../../../draft/codings.ts';
  import type { FieldPlace } from '../../../draft/place.ts';
  import { writeRoute } from '../../../draft/tasks/medication/drug.ts';
  import type { Drug } from '../../../draft/tasks/medication/drug.ts';
  import { conceptKey, conceptLabel, offered } from '../../../terminology/concepts.ts';
  import { language } from '../../language.svelte.ts';

  let { id, drug, route }: { id: string; drug: Drug; route: FieldPlace } = $props();

  const OWN = 'own';
  const routes = $derived(offered(listsOf(route.model, route.field)[0]));
  const label = $derived(codedLabel(drug.route, language.current));
  const chosen = $derived.by(() => {
    const key = drug.route.concept && conceptKey(drug.route.concept);
    return routes.some((each) => conceptKey(each) === key) ? key : label ? OWN : '';
  });

  function choose(key: string): void {
    if (key !== OWN)
      writeRoute(drug.record, { concept: routes.find((each) => conceptKey(each) === key) });
  }
</script>

<select {id} class="input" value={chosen} onchange={(event) => choose(event.currentTarget.value)}>
  <option value="">–</option>
  {#if chosen === OWN}<option value={OWN}>{label}</option>{/if}
  {#each routes as concept (conceptKey(concept))}
    <option value={conceptKey(concept)}>{conceptLabel(concept, language.current)}</option>
  {/each}
</select>
