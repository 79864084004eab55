const SIGNS_OF_LIFE = ['pointerdown', 'keydown', 'input', 'wheel'];

/** Calls `onidle` after so long without use. By the clock, since timers stop while a tablet sleeps. */
export function watchIdle(minutes: number, onidle: () => void): () => void {
  const listening = new AbortController();
  let last = Date.now();
  const check = (): void => {
    if (Date.now() - last >= minutes * 60_000) onidle();
  };
  const used = (): void => {
    check();
    last = Date.now();
  };
  const options = { signal: listening.signal, capture: true, passive: true };
  for (const type of SIGNS_OF_LIFE) addEventListener(type, used, options);
  document.addEventListener('visibilitychange', check, options);
  const timer = setInterval(check, 5000);
  return () => {
    listening.abort();
    clearInterval(timer);
  };
}
