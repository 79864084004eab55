/// <reference lib="webworker" />
import { files, version } from '$service-worker';
import { ANY_DOCUMENT } from './lib/document/recognise.ts';

declare const self: ServiceWorkerGlobalScope;

// Only the app and its forms are ever put here, and only at install: no reply that could hold patient data.
const PREFIX = 'obligo-app-';
const CACHE = `${PREFIX}${version}-${new URL(self.location.href).searchParams.get('models')}`;
const SITE = '/site.json';
const SITE_TIMEOUT = 2000;

async function jsonAt<T>(url: string): Promise<T> {
  return (await fetch(url, { cache: 'no-cache' })).json();
}

/** A form that can't be built is refused by the server, and must not keep the others from the device. */
async function keepForm(cache: Cache, id: string): Promise<void> {
  const folder = `/models/${encodeURIComponent(id)}`;
  const form = await fetch(`${folder}/form.packed.json`);
  if (form.status === 422) return;
  const { levels } = (await form.clone().json()) as { levels: { id: string }[] };
  await cache.put(`${folder}/form.packed.json`, form);
  const names = [
    'catalog.json',
    'scenarios.json',
    ...levels.map((level) => `schema.${level.id}.js`),
  ];
  await cache.addAll(names.map((name) => `${folder}/${name}`));
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const build = await jsonAt<{ version: string; files: string[] }>('/build.json');
  if (build.version !== version) throw new Error('The server is between two releases');
  await cache.addAll([
    '/',
    SITE,
    '/models/index.json',
    '/models/core.json',
    '/models/vocabulary.json',
    ...files,
    ...build.files,
  ]);
  for (const { id } of [...(await jsonAt<{ id: string }[]>('/models/index.json')), ANY_DOCUMENT])
    await keepForm(cache, id);
}

async function activate(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  // The release before stays, as a page that it started may still ask for its parts.
  await Promise.all(old.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request, path: string): Promise<Response> {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(request.mode === 'navigate' && !path.includes('.') ? '/' : path, {
    ignoreVary: true,
  });
  if (!kept && path.startsWith('/_app/immutable/')) {
    return (await caches.match(path, { ignoreVary: true })) ?? fetch(request);
  }
  if (path !== SITE || !kept) return kept ?? fetch(request);
  const fresh = await fetch(SITE, { signal: AbortSignal.timeout(SITE_TIMEOUT) }).catch(
    () => undefined,
  );
  if (!fresh?.ok) return kept;
  await cache.put(SITE, fresh.clone());
  return fresh;
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = new URL(request.url);
  const isApp = url.origin === self.location.origin && !/^\/(fhir|code-lists)\b/.test(url.pathname);
  if (isApp && request.method === 'GET') event.respondWith(answer(request, url.pathname));
});

// A new release waits until the user asks for it from the home page, with no other window open.
self.addEventListener('message', (event) => {
  if (event.data !== 'take-over') return;
  event.waitUntil(
    self.clients.matchAll({ type: 'window', includeUncontrolled: true }).then(async (windows) => {
      event.ports[0]?.postMessage(windows.length <= 1);
      if (windows.length <= 1) await self.skipWaiting();
    }),
  );
});
