<script lang="ts">
  import { at } from '../../draft/place.ts';
  import type { Block, Step } from '../../model/blocks.ts';
  import { t } from '../language.svelte.ts';
  import BlockView from './BlockView.svelte';
  import { getForm } from './context.svelte.ts';
  import { Fold, provideFold } from './folding.svelte.ts';
  import { isCompact } from './looks.ts';
  import RestFields from './RestFields.svelte';

  /** Rendered anew for each step. */
  let { step }: { step: Step } = $props();

  const form = getForm();
  const fold = new Fold();
  provideFold(fold);

  const rests = $derived(step.blocks.filter((block) => block.widget === 'rest'));

  function isSmall(block: Block | undefined): boolean {
    if (block?.widget !== 'field') return false;
    const place = at(form.root, block.path);
    return block.width !== undefined || isCompact(place) || place.field.type === 'HumanName';
  }

  // Small fields that follow each other share a card; every other block has its own.
  const cards = $derived(
    step.blocks.reduce((all: Block[][], block) => {
      if (block.widget === 'rest') return all;
      if (isSmall(block) && isSmall(all.at(-1)?.[0])) all[all.length - 1].push(block);
      else all.push([block]);
      return all;
    }, []),
  );

  function isNamedByStep(block: Block): boolean {
    const own = block.widget === 'field' ? at(form.root, block.path).field.label : undefined;
    const label = block.label ?? own;
    return cards.length === 1 && cards[0].length === 1 && !!label && t(label) === t(step.label);
  }
</script>

{#each cards as blocks (blocks[0])}
  <div class="card fields">
    {#each blocks as block (block)}<BlockView {block} headed={isNamedByStep(block)} />{/each}
  </div>
{/each}
<RestFields blocks={rests} {fold} hasDetails={cards.length > 0} />

<style>
  .card:not(:has(*)) {
    display: none;
  }
</style>
