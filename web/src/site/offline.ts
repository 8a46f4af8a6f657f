// The page's side of the service worker, which keeps the site's files for use offline and isolates the page.
import { shallowRef } from "vue";

/** Past this, in ms, the editor starts on one core rather than wait for the files to be stored. */
const LONGEST_WAIT = 30_000;
const SCRIPT = new URL("service-worker.js", document.baseURI).href;

/** A newer version of the site, which is stored and waits to take over. */
export const update = shallowRef<ServiceWorker>();
export const applyUpdate = (): void => update.value?.postMessage("take over");

const isOurs = (worker: ServiceWorker | null): boolean => worker?.scriptURL === SCRIPT;

function watchForUpdates(registration: ServiceWorkerRegistration): void {
  const look = (): void => {
    update.value = (isOurs(navigator.serviceWorker.controller) && registration.waiting) || undefined;
    registration.installing?.addEventListener("statechange", look);
  };
  look();
  registration.addEventListener("updatefound", look);
  // An installed app may stay open for weeks. Offline, there is nothing to find.
  addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));

  // A version that takes over drops the files of the one before, so every tab moves on to it. The work is stored.
  let wasOurs = isOurs(navigator.serviceWorker.controller);
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (wasOurs) location.reload();
    wasOurs = true;
  });
}

/** Whether the service worker has come to be active. */
function activation({ installing, waiting, active }: ServiceWorkerRegistration): Promise<boolean> {
  const worker = isOurs(active) ? active : (installing ?? waiting);
  return new Promise((done) => {
    const look = (): void => {
      if (worker?.state === "activated") done(true);
      if (!worker || worker.state === "redundant") done(false);
    };
    look();
    worker?.addEventListener("statechange", look);
  });
}

async function register(): Promise<boolean> {
  const registration = await navigator.serviceWorker.register(SCRIPT);
  watchForUpdates(registration);
  return activation(registration);
}

/**
 * Resolves when the editor may start. If the host has not isolated the page, the service worker can do so from the next
 * load on. So the first visit reloads once, before there is any work to lose.
 */
export async function installOffline(): Promise<void> {
  const hasReloaded = history.state === "isolating";
  if (hasReloaded) history.replaceState(null, "");
  // Plain HTTP has no service workers, and a browser's settings may forbid them.
  const isActive = register().catch(() => false);
  const isFramed = top !== self;
  if (crossOriginIsolated || hasReloaded || isFramed || isOurs(navigator.serviceWorker?.controller)) return;
  if (!(await Promise.race([isActive, new Promise((done) => setTimeout(done, LONGEST_WAIT))]))) return;
  history.replaceState("isolating", "");
  location.reload();
  await new Promise(() => {});
}
