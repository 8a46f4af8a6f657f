// The npm package: the command line's `nest` and `check`, on files in memory.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { components } from "../api/openapi.js";
import { type Call, Engine, NestError } from "../engine/engine.js";
import type { Message } from "../engine/messages.js";

export { NestError };

type Schemas = components["schemas"];
/** The options of `nestwright nest`, with `_` in place of `-`. A length is millimetres, or text such as "1/4in". */
export type Options = Schemas["Options"];
export type Diagnostic = Schemas["Diagnostic"];
export type Manifest = Schemas["Manifest"];
export type NestFile = Schemas["NestFile"];
export type Progress = NonNullable<Schemas["Progress"]>;
/** The contents of files by their names. */
export type Files = Record<string, string | Uint8Array>;

export interface Job extends Options {
  /** All that the inputs and the options name: drawings, parts lists, nest files and machine profiles. */
  files: Files;
  /** What to nest, as on the command line, such as "parts.csv" or "gusset.dxf:12". */
  inputs: string[];
  /** It ends the search early. The result is then the best nest so far. */
  signal?: AbortSignal;
  /** If it throws, the search ends, and `nest` fails with that error. */
  onProgress?(progress: Progress): void;
}

export interface Result {
  /** One for each material and thickness: its nest.json, and its manifest.json. */
  nests: { nest: NestFile; manifest: Manifest }[];
  /** What was left out or guessed, and which sheets have no program. */
  diagnostics: Diagnostic[];
  /** All that the command line would write, by the names within its output folder. */
  files: Record<string, Uint8Array>;
}

const engine = new Engine((receive, crash) => {
  // The program's own flags, such as --input-type, may not suit a worker.
  const worker = new Worker(new URL("worker.js", import.meta.url), { execArgv: [] });
  worker.on("message", receive).on("error", (error) => crash(String(error)));
  const post = (message: Message): void => worker.postMessage(message);
  post({ kind: "load", script: new URL("nestwright.js", import.meta.url).href, cores: availableParallelism() });
  // An idle worker does not keep the process alive.
  return { post, end: () => void worker.terminate(), setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()) };
});

function callOn(files: Files, body: object): Call {
  const bytesOf = ([name, content]: [string, unknown]): [string, Uint8Array<ArrayBuffer>] => {
    if (typeof content === "string") return [name, new TextEncoder().encode(content)];
    if (content instanceof Uint8Array) return [name, new Uint8Array(content)];
    throw new TypeError(`The content of ${name} must be a string or a Uint8Array.`);
  };
  return { body: JSON.stringify(body, finite), files: Object.entries(files).map(bytesOf) };
}

/** JSON would turn NaN into a null, which leaves an option at its default. As text, it is refused. */
function finite(_key: string, value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/** Nests the inputs, plans their cuts if there is a machine, and checks both. It works in other threads. */
export async function nest({ files, inputs, signal, onProgress, ...options }: Job): Promise<Result> {
  const failure = new AbortController();
  const onNews = (json: string): void => {
    try {
      if (!failure.signal.aborted) onProgress?.(JSON.parse(json));
    } catch (error) {
      failure.abort(error);
    }
  };
  const answer = await engine.call("nest_files", {
    ...callOn(files, { inputs, options }),
    onNews,
    signal: signal ? AbortSignal.any([signal, failure.signal]) : failure.signal,
  });
  failure.signal.throwIfAborted();
  const made = Object.fromEntries(answer.files);
  const parsed = (name: string) => JSON.parse(new TextDecoder().decode(made[name]));
  const nests = Object.keys(made)
    .filter((name) => /(^|\/)nest\.json$/.test(name))
    .map((name) => ({ nest: parsed(name), manifest: parsed(name.replace(/nest\.json$/, "manifest.json")) }));
  return { nests, diagnostics: JSON.parse(answer.json).diagnostics, files: made };
}

/** The faults of a nest, and of G-code programs for its sheets. The list is empty if all are sound. */
export async function check(nest: NestFile, programs: Files = {}): Promise<string[]> {
  const files = { ...programs, "nest.json": JSON.stringify(nest) };
  const answer = await engine.call("check_files", callOn(files, { inputs: ["nest.json", ...Object.keys(programs)] }));
  return JSON.parse(answer.json);
}
