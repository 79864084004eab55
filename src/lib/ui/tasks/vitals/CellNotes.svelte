<script lang="ts">
  import type { Result } from '../../../draft/tasks/vital-typing.ts';
  import type { VitalColumn } from '../../../model/blocks/vitals.ts';
  import type { Reading } from '../../../typing/reading.ts';
  import type { Issue } from '../../checking/issue.ts';
  import IssueNotes from '../../form/IssueNotes.svelte';
  import ReadingNotes from '../../inputs/ReadingNotes.svelte';
  import { numberChoice } from '../../inputs/wording.ts';
  import { t } from '../../language.svelte.ts';

  interface Props {
    id: string;
    column: VitalColumn;
    doubt: Reading<Result[]> | undefined;
    issues: Issue[];
    onchoose: (results: Result[]) => void;
  }

  /** A cell is too narrow for words, so they stand under the row with the column's name. */
  let { id, column, doubt, issues, onchoose }: Props = $props();
</script>

<div {id} class="vitals-notes" hidden={!doubt && issues.length === 0}>
  <div class="named">
    <strong class="note">{t(column.short)}</strong>
    <div>
      <ReadingNotes
        id="{id}-reading"
        {doubt}
        wordChoice={([{ value = '' }]) => numberChoice(value)}
        {onchoose}
      />
      <IssueNotes {issues} />
    </div>
  </div>
</div>

<style>
  .named {
    display: flex;
    gap: var(--space-2);
  }
</style>
