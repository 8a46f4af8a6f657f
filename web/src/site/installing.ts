// Installs the page as an app.
import { shallowRef } from "vue";

/** Chromium's offer to install the page as an app. Other browsers have that in their menus alone. */
export const offer = shallowRef<Event & { prompt?(): Promise<unknown> }>();
addEventListener("beforeinstallprompt", (event) => (offer.value = event));

export async function install(): Promise<void> {
  await offer.value?.prompt?.();
  offer.value = undefined;
}
