<script lang="ts">
  import { toast } from '../design/toasts.svelte.ts';
  import { device } from '../device/device.svelte.ts';
  import { FAULTS } from '../device/messages.ts';
  import { offline } from '../device/offline.svelte.ts';
  import SignInButton from '../device/SignInButton.svelte';
  import { t } from '../language.svelte.ts';
  import { HOME } from './messages.ts';

  let outbox = $state.raw({ waiting: 0, refused: 0, needsSignIn: false });

  // The lists show only the latest, and an undelivered document must not sink out of sight.
  $effect(() => {
    void device.changes;
    if (device.state !== 'open' || !device.settings.server) return;
    void device.store().then(async ({ db }) => {
      const [waiting, refused, first] = await Promise.all([
        db.countFromIndex('entries', 'delivery', 'waiting'),
        db.countFromIndex('entries', 'delivery', 'refused'),
        db.getAllFromIndex('entries', 'delivery', 'waiting', 200),
      ]);
      outbox = {
        waiting,
        refused,
        needsSignIn: first.some(({ delivery }) => delivery?.status === 401),
      };
    });
  });

  async function update(): Promise<void> {
    if (!(await offline.update())) toast(t(HOME.closeOthers));
  }
</script>

{#if device.state === 'unavailable'}
  <p class="notice error" role="alert">{t(FAULTS.unavailable)} {t(HOME.filesOnly)}</p>
{/if}
{#if outbox.refused}<p class="notice error">{t(HOME.refused, { count: outbox.refused })}</p>{/if}
{#if outbox.waiting}
  <div class="notice warning row">
    <span>{t(HOME.waiting, { count: outbox.waiting })}</span>
    {#if outbox.needsSignIn}<SignInButton />{/if}
  </div>
{/if}
{#if offline.hasUpdate}
  <div class="notice row">
    <span>{t(HOME.newVersion)}</span>
    <button type="button" class="button" onclick={update}>{t(HOME.update)}</button>
  </div>
{/if}

<style>
  span {
    flex: 1;
  }
</style>
