import type { Draft } from '../../model/draft.ts';
import type { FormModel } from '../../model/form.ts';
import { Desk } from './desk.ts';

export type Request =
  { model: FormModel; draft: Draft } | { id: number; method: keyof Desk; argument: unknown };

export type Reply = { id: number; result: unknown } | { id: number; error: string };

let desk: Desk;

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  if ('model' in data) {
    desk = new Desk(data.model, data.draft);
    return;
  }
  const { id, method, argument } = data;
  try {
    postMessage({ id, result: await desk[method](argument as never) } satisfies Reply);
  } catch (error) {
    postMessage({
      id,
      error: error instanceof Error ? error.message : String(error),
    } satisfies Reply);
  }
});
