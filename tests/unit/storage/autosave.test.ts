import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createAutosave } from '../../../src/lib/storage/autosave.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('saves within 500 ms although typing never pauses', async () => {
  const save = vi.fn(async () => {});
  const autosave = createAutosave(save, () => {});
  for (let key = 0; key < 10; key++) {
    autosave.changed();
    await vi.advanceTimersByTimeAsync(50);
  }
  expect(save).toHaveBeenCalledTimes(2);
});

it('does not call an edit saved that came while an older one was being written', async () => {
  const states = [];
  const slow = () => new Promise<void>((done) => setTimeout(done, 100));
  const autosave = createAutosave(slow, ({ is }) => states.push(is));
  autosave.changed();
  await vi.advanceTimersByTimeAsync(250);
  autosave.changed();
  await vi.advanceTimersByTimeAsync(100);
  expect(states).not.toContain('saved');
  await vi.advanceTimersByTimeAsync(300);
  expect(states.at(-1)).toBe('saved');
});

it('says so while saving fails, and tries again', async () => {
  const states = [];
  const save = vi.fn(async () => {}).mockRejectedValueOnce(new Error('full'));
  const autosave = createAutosave(save, ({ is }) => states.push(is));
  autosave.changed();
  expect(await autosave.flush()).toBe(false);
  autosave.changed();
  expect(states.at(-1)).toBe('failed');
  await vi.advanceTimersByTimeAsync(5000);
  expect(states.at(-1)).toBe('saved');
});
