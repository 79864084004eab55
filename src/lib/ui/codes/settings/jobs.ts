import type { Text } from '../../../model/text.ts';
import type { ReadOptions } from '../../../terminology/lists/code-list.ts';
import type { ListSummary } from '../../../terminology/lists/store.ts';

export type Job = { file: File; options: ReadOptions } | { syncFrom: string };

export type Outcome = { done: { summary?: ListSummary; notes: Text[] } } | { failed: Text };
export type JobReply = Outcome | { progress: number };

const STOPPED: Text = {
  en: 'Loading stopped unexpectedly. Reload the page and try again.',
  cs: 'Nahrávání se nečekaně přerušilo. Obnovte stránku a zkuste to znovu.',
};

/** Each job has a worker of its own, which gives back all its memory when it ends. */
export function runJob(job: Job, onprogress?: (done: number) => void): Promise<Outcome> {
  const worker = new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Outcome>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<JobReply>) =>
      'progress' in data ? onprogress?.(data.progress) : resolve(data);
    worker.onerror = () => resolve({ failed: STOPPED });
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

let syncing: Promise<Outcome> | undefined;

/** Fetches the lists that the server hands out and this device lacks. It never throws. */
export function syncCodeLists(): Promise<Outcome> {
  const syncFrom = new URL('/code-lists/', location.href).href;
  return (syncing ??= runJob({ syncFrom }).finally(() => (syncing = undefined)));
}
