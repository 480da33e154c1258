// Keeps the evacuee page's own files, so that it opens with no network. The build defines BUILD.
const PREFIX = "hinan-evacuee-";
const CACHE = PREFIX + BUILD.version;

async function keepFiles() {
  await (await caches.open(CACHE)).addAll(BUILD.files);
  await self.skipWaiting();
}

async function dropOlderFiles() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
}

/** The copy comes first, because a crowded network hangs more often than it fails. */
async function answer(request, path) {
  return (await caches.match(path, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(keepFiles()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlderFiles()));
self.addEventListener("fetch", (event) => {
  const path = new URL(event.request.url).pathname;
  if (event.request.method === "GET" && BUILD.files.includes(path)) {
    event.respondWith(answer(event.request, path));
  }
});
