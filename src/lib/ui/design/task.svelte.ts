/** Slow work that a button starts: one at a time, with its failure kept for the page to show. */
export class Task {
  busy = $state(false);
  failure = $state<string>();

  async run(work: () => Promise<unknown>): Promise<void> {
    if (this.busy) return;
    [this.busy, this.failure] = [true, undefined];
    try {
      await work();
    } catch (error) {
      this.failure = (error as Error).message;
    } finally {
      this.busy = false;
    }
  }
}
