const STORAGE_KEY = 'obligo.recent-codes.v1';
const KEPT = 8;

function stored(): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') };
  } catch {
    return {};
  }
}

/** The keys of the codes last chosen from a list, the latest first. */
export function recentIn(list: string): string[] {
  const keys = stored()[list];
  return Array.isArray(keys) ? keys.filter((key) => typeof key === 'string') : [];
}

export function remember(list: string, key: string): void {
  const keys = [key, ...recentIn(list).filter((each) => each !== key)].slice(0, KEPT);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...stored(), [list]: keys }));
  } catch {
    // Storage is blocked or full. The choice itself is not lost.
  }
}
