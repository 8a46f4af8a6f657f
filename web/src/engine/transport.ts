// Answers the editor's requests within the browser, in the form in which the server would.
import { Engine, type OpenPort } from "./engine";
import type { Message, NamedBytes } from "./messages";

/** Where nestwright.js and nestwright.wasm are, beside the page. The build defines it. */
declare const ENGINE_FOLDER: string;

/** Threads need shared memory, which a browser gives only to a page that is isolated from other sites. */
export const cores = crossOriginIsolated ? navigator.hardwareConcurrency : 0;

export const runsConverters = false;

const urlOf = (name: string): string => new URL(`${ENGINE_FOLDER}/${name}`, document.baseURI).href;
let compiled: Promise<WebAssembly.Module> | undefined;

/** It is compiled as it arrives, whatever media type the host gives it. */
async function compile(): Promise<WebAssembly.Module> {
  const { ok, status, body } = await fetch(urlOf("nestwright.wasm"));
  if (!ok) throw new Error(`the site answered ${status}`);
  return WebAssembly.compileStreaming(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
}

const openPort: OpenPort = (receive, crash) => {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const workers = [worker];
  const fail = (event: ErrorEvent): void => crash(event.message ?? "its files could not be loaded");
  const startThread = (port: MessagePort): void => {
    // The name tells Emscripten's script that it is to run threads.
    const thread = new Worker(new URL("./thread.ts", import.meta.url), { type: "module", name: "em-pthread" });
    thread.onerror = fail;
    thread.postMessage(urlOf("nestwright.js"), [port]);
    workers.push(thread);
  };
  worker.onmessage = ({ data, ports: [port] }) => (port ? startThread(port) : receive(data));
  worker.onerror = fail;
  const send = (message: Message): void => worker.postMessage(message);
  const loading = (compiled ??= compile()).then(
    (module) => send({ kind: "load", script: urlOf("nestwright.js"), compiled: module, cores }),
    (error: Error) => {
      compiled = undefined;
      crash(`nestwright.wasm could not be loaded (${error.message})`);
    },
  );
  return {
    post: (message) => void loading.then(() => send(message)),
    end: () => workers.forEach((each) => each.terminate()),
  };
};

const engine = new Engine(openPort);
/** Without threads, a nest takes up its worker until it is done, and only ending that worker stops it. */
const nester = cores ? engine : new Engine(openPort);

/** Loads the module ahead of the first call. */
export function startEngine(): void {
  engine.start();
  nester.start();
}

/** A line of JSON for each piece of news, and one for the answer or the error. */
function nestLines(body: string, signal: AbortSignal): ReadableStream<Uint8Array> {
  const restart = (): void => {
    nester.end();
    nester.start();
  };
  if (!cores) signal.addEventListener("abort", restart);
  return new ReadableStream({
    async start(lines) {
      signal.addEventListener("abort", () => lines.error(signal.reason));
      const write = (json: string): unknown => signal.aborted || lines.enqueue(new TextEncoder().encode(`${json}\n`));
      const last = await nester.call("nest", { body, onNews: write, signal }).then(
        (answer) => answer.json,
        (error: Error) => JSON.stringify({ error: error.message }),
      );
      signal.removeEventListener("abort", restart);
      write(last);
    },
  });
}

async function contentOf(form: FormData): Promise<{ body: string; files: NamedBytes[] }> {
  const fields: Record<string, string> = {};
  const files: NamedBytes[] = [];
  for (const [key, value] of form) {
    if (typeof value === "string") fields[key] = value;
    else files.push([value.name, new Uint8Array(await value.arrayBuffer())]);
  }
  return { body: JSON.stringify(fields), files };
}

/** It stands in for `fetch`. The last step of the path is the name of a call in src/editor/calls.cpp. */
export async function transport(path: string, { body, signal }: RequestInit): Promise<Response> {
  const name = path.split("/").at(-1)!;
  if (name === "nest") return new Response(nestLines(body as string, signal!));
  try {
    const call = body instanceof FormData ? await contentOf(body) : { body: (body as string) ?? "{}" };
    const { json, files } = await engine.call(name, call);
    return new Response(files[0]?.[1] ?? json, { headers: { "Content-Type": "application/octet-stream" } });
  } catch (error) {
    return Response.json({ detail: (error as Error).message }, { status: 400 });
  }
}
