<script lang="ts">
  import { discard } from '../../document/leftovers.ts';
  import type { Issue } from '../checking/issue.ts';
  import { toast } from '../design/toasts.svelte.ts';
  import { getForm } from '../form/context.svelte.ts';
  import { FORM } from '../form/messages.ts';
  import RemoveButton from '../form/RemoveButton.svelte';
  import { t } from '../language.svelte.ts';

  const form = getForm();

  // A value that has lost its field is shown at once, since nothing else shows it.
  const issues = $derived(
    form.issues.filter(
      ({ loose, step = form.step, kind }) =>
        loose && step === form.step && (kind === 'no-field' || form.demanding),
    ),
  );

  function remove({ address, label }: Issue): void {
    toast(t(FORM.removed, { label }), discard(form.draft, { address }));
  }
</script>

{#each issues as issue (issue.address + issue.message)}
  <div
    class={['notice', issue.blocking ? 'error' : 'warning']}
    data-address={issue.address}
    tabindex="-1"
  >
    <p><strong>{issue.label}:</strong> {issue.message}</p>
    {#if issue.kind === 'no-field'}
      <RemoveButton label={issue.label} onclick={() => remove(issue)} />
    {/if}
  </div>
{/each}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
</style>
