import { ref } from "vue";

export interface Session {
  needs_login: boolean;
  user: string | null;
}

export const session = ref<Session>();
export const isOnline = ref(true);

export class Unreachable extends Error {
  constructor() {
    super("The server does not answer, so that was not done. Try again when it is back.");
  }
}

/** Notes that the server has gone, and watches for its return. */
export function lostServer(): Unreachable {
  if (isOnline.value) {
    isOnline.value = false;
    const timer = setInterval(async () => {
      await findSession();
      if (isOnline.value) clearInterval(timer);
    }, 1000);
  }
  return new Unreachable();
}

export async function send(method: string, path: string, body?: object, signal?: AbortSignal): Promise<Response> {
  const content =
    !body || body instanceof FormData
      ? { body }
      : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await fetch(path, { method, signal, ...content }).catch((error: unknown) => {
    throw signal?.aborted ? error : lostServer();
  });
  if (response.status === 502 || response.status === 504) throw lostServer();
  isOnline.value = true;
  if (response.ok) return response;
  if (response.status === 401) session.value = { needs_login: true, user: null };
  const failure: { detail?: string } = await response.json().catch(() => ({}));
  throw new Error(failure.detail ?? `the server answered ${response.status} ${response.statusText}`);
}

export async function ask<Answer>(method: string, path: string, body?: object, signal?: AbortSignal): Promise<Answer> {
  return (await send(method, path, body, signal)).json();
}

export function formOf(files: [name: string, bytes: Blob][], fields: Record<string, string> = {}): FormData {
  const form = new FormData();
  for (const [name, bytes] of files) form.append("files", bytes, name);
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

export async function findSession(): Promise<void> {
  session.value = await ask<Session>("GET", "/api/session").catch(() => session.value);
}

export async function logIn(name: string, password: string): Promise<void> {
  session.value = await ask("POST", "/api/login", { name, password });
}

export async function logOut(): Promise<void> {
  session.value = await ask("POST", "/api/logout");
}
