let waiting = $state.raw<ServiceWorker>();
let isReady = $state(false);

export const offline = {
  /** All of the app is on the device. */
  get isReady(): boolean {
    return isReady;
  },
  get hasUpdate(): boolean {
    return waiting !== undefined;
  },
  /** Resolves false if Obligo is open in another tab, where a draft may be in hand. */
  update(): Promise<boolean> {
    const { port1, port2 } = new MessageChannel();
    // The browser may take its time, and by then a form may be open.
    navigator.serviceWorker.oncontrollerchange = () => {
      waiting = undefined;
      if (location.pathname === '/') location.reload();
    };
    waiting?.postMessage('take-over', [port2]);
    return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
  },
};

/** The models' digest is in the worker's address, so new forms count as a new release. */
export async function keepOffline(models: string | undefined): Promise<void> {
  const { serviceWorker } = navigator;
  if (!serviceWorker || import.meta.env.DEV) return;
  void serviceWorker.ready.then(() => (isReady = true));
  const registration = models
    ? await serviceWorker.register(`/service-worker.js?models=${models}`).catch(() => undefined)
    : undefined;
  if (!registration) return;
  const look = (): void => {
    waiting = (serviceWorker.controller && registration.waiting) || undefined;
    registration.installing?.addEventListener('statechange', look, { once: true });
  };
  registration.addEventListener('updatefound', look);
  look();
  void registration.update().catch(() => {});
}
