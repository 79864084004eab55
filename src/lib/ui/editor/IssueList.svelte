<script lang="ts">
  import type { Issue } from '../checking/issue.ts';
  import { getForm } from '../form/context.svelte.ts';
  import { t } from '../language.svelte.ts';

  let {
    title,
    issues,
    onpick,
  }: { title: string; issues: Issue[]; onpick: (issue: Issue) => void } = $props();

  const form = getForm();

  function whereIs(issue: Issue): string {
    const step = form.model.steps.find(({ id }) => id === issue.step);
    const name = step && t(step.label);
    return !name || issue.label.split(' › ').includes(name)
      ? issue.label
      : `${name} › ${issue.label}`;
  }
</script>

{#if issues.length > 0}
  <div>
    <h3>{title}</h3>
    <ul class="plain-list" aria-label={title}>
      {#each issues as issue (issue.address + issue.message)}
        <li>
          <button type="button" class="list-button" onclick={() => onpick(issue)}>
            <span>{whereIs(issue)}</span>
            <span class={['note', issue.blocking ? 'error' : 'warning']}>{issue.message}</span>
          </button>
        </li>
      {/each}
    </ul>
  </div>
{/if}
