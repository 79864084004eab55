<script lang="ts">
  import type { Block, Step } from '../../model/blocks.ts';
  import { t } from '../language.svelte.ts';
  import { fieldOfBlock } from './blocks.ts';
  import BlockView from './BlockView.svelte';
  import { inCards, isSmall } from './cards.ts';
  import { getForm } from './context.svelte.ts';
  import { Fold, provideFold } from './folding.svelte.ts';
  import RestFields from './RestFields.svelte';

  /** Rendered anew for each step. */
  let { step }: { step: Step } = $props();

  const form = getForm();
  const fold = new Fold();
  provideFold(fold);

  const rests = $derived(step.blocks.filter((block) => block.widget === 'rest'));

  const cards = $derived(
    inCards<Block>(
      step.blocks.filter((block) => block.widget !== 'rest'),
      (block) =>
        block.widget === 'field' && (!!block.width || isSmall(fieldOfBlock(form.root, block))),
    ),
  );

  function isNamedByStep(block: Block): boolean {
    const label =
      block.widget === 'field' ? fieldOfBlock(form.root, block).field.label : block.label;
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
