import { StorageError, VAULT_KEY, writing } from './database.ts';
import type { Device } from './database.ts';
import type { Body, Entry, Sealed, Vault } from './records.ts';
import { newVault, openVault, rewrapVault, sealText, unsealText } from './sealing.ts';
import type { Secret } from './sealing.ts';

type Progress = (done: number, total: number) => void;

export function vaultOf(device: Device): Promise<Vault | undefined> {
  return device.db.get('vault', VAULT_KEY);
}

function sealedIn(record: Entry | Body): Sealed[] {
  const parts = 'content' in record ? [record.content] : [record.summary, record.delivery?.reasons];
  return parts.filter((part) => typeof part === 'object' && part !== null);
}

function fingerprint(record: Entry | Body | undefined): string {
  const parts = record ? sealedIn(record) : [];
  return parts.map((part) => ('text' in part ? part.text : String(part.iv))).join();
}

/** One record at a time, each complete in itself, so that a crash halfway loses nothing. */
async function resealAll(device: Device, from: Secret, to?: Secret, progress?: Progress) {
  const stores = ['entries', 'bodies', 'values'] as const;
  const keys = await Promise.all(stores.map((store) => device.db.getAllKeys(store)));
  const work = stores.flatMap((store, index) => keys[index].map((key) => ({ store, key })));
  const isStale = (part: Sealed) => 'text' in part === !!to;
  const reseal = async (part: Sealed): Promise<Sealed> =>
    isStale(part) ? sealText(to, await unsealText(from, part)) : part;

  for (let done = 0; done < work.length; progress?.(done, work.length)) {
    const { store, key } = work[done];
    const record = await device.db.get(store, key);
    const parts = record ? sealedIn(record) : [];
    // A record that is too damaged to read stays as it is.
    const fresh = parts.some(isStale) && (await Promise.all(parts.map(reseal)).catch(() => false));
    const isDone =
      typeof fresh === 'boolean' ||
      (await writing(device, fresh, async (tx) => {
        const now = await tx.objectStore(store).get(key);
        if (!now || fingerprint(now) !== fingerprint(record)) return !now;
        if ('content' in now) now.content = fresh[0];
        else now.summary = fresh[0];
        if ('delivery' in now && now.delivery && fresh[1]) now.delivery.reasons = fresh[1];
        await tx.objectStore(store).put(now);
        return true;
      }));
    if (isDone) done++;
  }
}

async function finishRemoving(device: Device, secret: Secret, progress?: Progress): Promise<void> {
  device.secret = undefined;
  await resealAll(device, secret, undefined, progress);
  await writing(device, [], (tx) => tx.objectStore('vault').delete(VAULT_KEY));
}

async function finishSetting(device: Device, vault: Vault, secret: Secret, progress?: Progress) {
  await resealAll(device, secret, secret, progress);
  const done = { ...vault, setting: undefined };
  await writing(device, [], (tx) => tx.objectStore('vault').put(done, VAULT_KEY));
}

async function needVault(device: Device): Promise<Vault> {
  const vault = await vaultOf(device);
  if (!vault) throw new StorageError('conflict');
  return vault;
}

export async function setPassphrase(
  device: Device,
  passphrase: string,
  progress?: Progress,
): Promise<void> {
  const { vault, secret } = await newVault(passphrase);
  await writing(device, [], (tx) =>
    tx.objectStore('vault').add({ ...vault, setting: true }, VAULT_KEY),
  );
  device.secret = secret;
  await finishSetting(device, vault, secret, progress);
}

/** Also finishes a change of passphrase that was cut short. */
export async function unlock(device: Device, passphrase: string): Promise<void> {
  const vault = await needVault(device);
  const secret = await openVault(vault, passphrase);
  if (vault.removing) return finishRemoving(device, secret);
  device.secret = secret;
  if (vault.setting) await finishSetting(device, vault, secret);
}

export async function changePassphrase(device: Device, old: string, next: string): Promise<void> {
  const vault = await rewrapVault(await needVault(device), old, next);
  await writing(device, [], (tx) => tx.objectStore('vault').put(vault, VAULT_KEY));
}

export async function removePassphrase(
  device: Device,
  passphrase: string,
  progress?: Progress,
): Promise<void> {
  const vault = await needVault(device);
  const secret = await openVault(vault, passphrase);
  await writing(device, [], (tx) =>
    tx.objectStore('vault').put({ ...vault, removing: true }, VAULT_KEY),
  );
  await finishRemoving(device, secret, progress);
}
