// Serves one whole version of the site from the browser's cache, with the headers that isolate the page and so allow
// threads. A new version is stored beside the old one, and waits until the user asks for it or has closed every tab.
declare const self: ServiceWorkerGlobalScope;
/** The build defines it. `entry` is the script that this version's index.html names. */
declare const RELEASE: { version: string; files: string[]; entry: string };

const { scope } = self.registration;
const { version, files, entry } = RELEASE;
const PAGE = `${scope}index.html`;
const URLS = files.map((name) => scope + name);
/** Other sites in other folders of this host share its caches. */
const PREFIX = `nestwright ${scope} `;
const CACHE = PREFIX + version;

async function store(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(URLS.map((url) => new Request(url, { cache: "no-cache" })));
  // While a host is being updated, it may still give the page of another version. The next visit tries again.
  const page = await (await cache.match(PAGE, { ignoreVary: true }))!.text();
  if (!page.includes(entry)) throw new Error("index.html is of another version");
}

async function dropOtherVersions(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await self.clients.claim();
}

async function isolated(url: string): Promise<Response> {
  const found = (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ?? (await fetch(url));
  const headers = new Headers(found.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  return new Response(found.body, { status: found.status, headers });
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherVersions()));
self.addEventListener("message", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("fetch", (event) => {
  const [asked] = event.request.url.split(/[?#]/);
  const url = asked === scope ? PAGE : asked;
  if (event.request.method === "GET" && URLS.includes(url)) event.respondWith(isolated(url));
});
