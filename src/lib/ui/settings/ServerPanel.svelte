<script lang="ts">
  import { request, serverBase } from '../../exchange/client.ts';
  import { resourceIn } from '../../exchange/outcome.ts';
  import { SESSION, sessionFor } from '../../exchange/session.ts';
  import { device } from '../device/device.svelte.ts';
  import SignInButton from '../device/SignInButton.svelte';
  import { t } from '../language.svelte.ts';
  import { SERVER, SETTINGS } from './messages.ts';
  import Panel from './Panel.svelte';
  import { PanelTask } from './panel-task.svelte.ts';

  // In two steps, so that a change to any other setting does not undo what is being typed.
  const { server: savedServer, clientId: savedId } = $derived(device.settings);
  let server = $derived(savedServer);
  let clientId = $derived(savedId);
  let isSignedIn = $derived(!!sessionFor(sessionStorage, device.settings.server));
  const task = new PanelTask();

  async function save(): Promise<void> {
    const base = server.trim() ? serverBase(server) : '';
    if (base === undefined) return task.fail(SERVER.badAddress);
    await device.saveSettings({ server: base, clientId: clientId.trim() });
    if (!base) return task.succeed(SETTINGS.saved);
    const reply = await request({ base, timeout: 10_000 }, `${base}/metadata`).catch(
      () => undefined,
    );
    const version = reply && resourceIn(reply.text)?.fhirVersion;
    if (typeof version !== 'string')
      task.fail(reply?.status === 401 ? SERVER.wantsSignIn : SERVER.noAnswer);
    else if (version.startsWith('4.0')) task.succeed(SERVER.answers);
    else task.fail(SERVER.otherVersion, { version });
  }

  function signOut(): void {
    sessionStorage.removeItem(SESSION);
    isSignedIn = false;
  }
</script>

<Panel title={SERVER.title} help={SERVER.help} {task}>
  <form class="fields" onsubmit={task.submits(save)}>
    <label class="half">
      <span class="label">{t(SERVER.address)}</span>
      <input
        class="input"
        inputmode="url"
        autocapitalize="off"
        spellcheck="false"
        bind:value={server}
      />
    </label>
    <label class="half">
      <span class="label">{t(SERVER.clientId)}</span>
      <input class="input" autocapitalize="off" spellcheck="false" bind:value={clientId} />
    </label>
    <div class="row">
      <button class="button primary" disabled={task.isBusy}>{t(SERVER.save)}</button>
      {#if isSignedIn}
        <button type="button" class="button" onclick={signOut}>{t(SERVER.signOut)}</button>
        <span class="badge success">{t(SERVER.signedIn)}</span>
      {:else if device.settings.server && device.settings.clientId}
        <SignInButton />
      {/if}
    </div>
  </form>
</Panel>
