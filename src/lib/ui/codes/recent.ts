import { writeValue } from '../../storage/values.ts';
import { device, RECENT } from '../device/device.svelte.ts';

const KEPT = 8;

/** The keys of the codes last chosen from a list, the latest first. */
export function recentIn(list: string): string[] {
  return device.recentCodes[list] ?? [];
}

export function remember(list: string, key: string): void {
  const keys = [key, ...recentIn(list).filter((each) => each !== key)].slice(0, KEPT);
  const recent = (device.recentCodes = { ...device.recentCodes, [list]: keys });
  // If the store is blocked or full, the choice itself is not lost.
  device
    .store()
    .then((store) => writeValue(store, RECENT, recent))
    .catch(() => {});
}
