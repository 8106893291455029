// Built on its own by build/offline-plugin.ts, which supplies RELEASE. It may import nothing.

/** `files` maps each path in the build to its integrity hash. */
declare const RELEASE: { readonly id: string; readonly files: Readonly<Record<string, string>> };

interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The project is checked against the DOM's types, which lack the service worker's. */
interface WorkerScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(): Promise<readonly Pick<MessagePort, "postMessage">[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
}

const worker = globalThis as unknown as WorkerScope;
const { scope } = worker.registration;
/** Several copies of the app may share one origin. */
const CACHE_PREFIX = `stowaway ${scope} `;
const CACHE_NAME = CACHE_PREFIX + RELEASE.id;
const PAGE_TIMEOUT_MILLISECONDS = 3000;

function addressOf(path: string): string {
  return path === "index.html" ? scope : new URL(path, scope).href;
}

async function cacheRelease(): Promise<void> {
  const cache = await caches.open(CACHE_NAME);
  await Promise.all(
    Object.entries(RELEASE.files).map(async ([path, integrity]) => {
      const address = addressOf(path);
      // An asset's name holds its hash, so any copy will do.
      const immutable = path.startsWith("assets/");
      const kept = immutable ? await caches.match(address, { ignoreVary: true }) : undefined;
      // The hash keeps a half-uploaded release out of the cache. The page is exempt, since hosts add to HTML.
      const options: RequestInit = {
        cache: immutable ? "default" : "no-cache",
        ...(address !== scope && { integrity }),
      };
      const response = kept ?? (await fetch(address, options));
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      await cache.put(address, response);
    }),
  );
}

async function install(): Promise<void> {
  const repeated = await caches.has(CACHE_NAME);
  try {
    await cacheRelease();
  } catch (error) {
    if (!repeated) await caches.delete(CACHE_NAME);
    throw error;
  }
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE_NAME);
  // The release before this one stays, for open tabs that have yet to load some of its chunks.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
  for (const client of await worker.clients.matchAll())
    client.postMessage(Object.keys(RELEASE.files).map(addressOf));
}

function cached(address: string): Promise<Response | undefined> {
  return caches.match(address, { cacheName: CACHE_NAME, ignoreVary: true });
}

/** The network comes first, so that a reload always brings the latest release. */
async function servePage(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const tooSlow = new Promise<null>((resolve) => setTimeout(resolve, PAGE_TIMEOUT_MILLISECONDS, null));
  const response = await Promise.race([fresh.catch(() => null), tooSlow]);
  return response && response.status < 500 ? response : ((await cached(scope)) ?? fresh);
}

async function serveFile(request: Request): Promise<Response> {
  const { url } = request;
  return (await cached(url)) ?? (await caches.match(url, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const [path] = url.slice(scope.length).split(/[?#]/);
  if (mode === "navigate" && (path === "" || path === "index.html"))
    event.respondWith(servePage(event.request));
  else if (path.startsWith("assets/") || Object.hasOwn(RELEASE.files, path))
    event.respondWith(serveFile(event.request));
});
