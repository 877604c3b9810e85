// The service worker. It stores the offline page and its files, fetched without cookies, and never anything else.
const CACHE = `offline ${registration.scope}`;
// A browser may stop a worker in the middle of a long download, so those go past it.
const DOWNLOAD = /\/(media|api)\/|\.zip$|\/(zip|export|backup)$/;

addEventListener('install', event => event.waitUntil((async () => {
  const cache = await caches.open(CACHE);
  await cache.addAll([site.offline, ...site.files].map(url => new Request(url, { credentials: 'omit' })));
  await skipWaiting();
})()));

addEventListener('activate', event => event.waitUntil((async () => {
  const cache = await caches.open(CACHE);
  const isCurrent = ({ url }) => [site.offline, ...site.files].some(path => url.endsWith(path));
  await Promise.all((await cache.keys()).filter(request => !isCurrent(request)).map(request => cache.delete(request)));
  await clients.claim();
})()));

const stored = url => caches.match(url, { cacheName: CACHE, ignoreVary: true });

addEventListener('fetch', event => {
  const { request } = event;
  if (request.method !== 'GET') return;
  if (request.mode === 'navigate' && !DOWNLOAD.test(new URL(request.url).pathname)) {
    event.respondWith(fetch(request).catch(() => stored(site.offline)));
  } else if (site.files.some(path => request.url.endsWith(path))) {
    event.respondWith(stored(request.url).then(response => response ?? fetch(request)));
  }
});

addEventListener('push', event => {
  const { title, body, url, tag } = event.data.json();
  event.waitUntil(registration.showNotification(title, { body, tag, icon: site.icon, data: url }));
});

addEventListener('notificationclick', event => {
  event.notification.close();
  event.waitUntil(clients.openWindow(event.notification.data));
});
