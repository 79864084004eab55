<script lang="ts">
  import type { Issue } from '../checking/issue.ts';
  import Icon from '../design/Icon.svelte';

  let { issues }: { issues: Issue[] } = $props();

  const distinct = $derived(
    issues.filter((issue, at) => issues.findIndex((each) => each.message === issue.message) === at),
  );
</script>

{#each distinct as issue (issue.message)}
  <p class={['note', issue.blocking ? 'error' : 'warning']} role="status">
    <Icon name="warning" />
    {issue.message}
  </p>
{/each}
