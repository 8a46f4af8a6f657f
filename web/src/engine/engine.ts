// Makes calls of the WebAssembly module in a worker, and starts a new worker if that one is lost.
import type { Message, NamedBytes, Reply } from "./messages.js";

/** A worker that has been told to load the module. */
export interface Port {
  post(message: Message): void;
  end(): void;
  /** Whether any call is under way. */
  setBusy?(isBusy: boolean): void;
}
export type OpenPort = (receive: (reply: Reply) => void, crash: (cause: string) => void) => Port;

export interface Call {
  /** As JSON. */
  body: string;
  files?: NamedBytes[];
  onNews?(json: string): void;
  /** It asks a live call to answer with what it has. */
  signal?: AbortSignal;
}

export interface Answer {
  json: string;
  files: NamedBytes[];
}

/** A fault that the user can mend. Its message names the file, the place, the cause and what to try. */
export class NestError extends Error {
  override name = "NestError";
}

const NO_MEMORY =
  "this job needs more memory than WebAssembly has here, which is at most 2 GB; " +
  "split the job, or use the installed program";

interface Pending extends Pick<Call, "onNews"> {
  files: NamedBytes[];
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

export class Engine {
  readonly #open: OpenPort;
  readonly #pending = new Map<number, Pending>();
  #port?: Port;
  #count = 0;
  /** A module never gives memory back, so one that has run out is ended as soon as it is idle. */
  #isFull = false;

  constructor(open: OpenPort) {
    this.#open = open;
  }

  /** Starts the worker, unless it is running. A call does that too. */
  start(): Port {
    if (this.#port) return this.#port;
    const port: Port = this.#open(
      (reply) => this.#receive(reply),
      (cause) => port === this.#port && this.end(new Error(`the nesting engine has failed, so try again: ${cause}`)),
    );
    return (this.#port = port);
  }

  /** Ends the worker at once. The calls that are under way fail with that error. */
  end(error = new Error("the nesting engine was ended")): void {
    this.#port?.end();
    this.#port = undefined;
    this.#isFull = false;
    for (const call of this.#pending.values()) call.reject(error);
    this.#pending.clear();
  }

  call(name: string, { body, files = [], onNews, signal }: Call): Promise<Answer> {
    const port = this.start();
    const number = ++this.#count;
    const stop = (): void => port.post({ kind: "stop", number });
    return new Promise<Answer>((resolve, reject) => {
      port.post({ kind: "start", number, name, body, files });
      this.#pending.set(number, { files: [], onNews, resolve, reject });
      port.setBusy?.(true);
      if (signal?.aborted) stop();
      signal?.addEventListener("abort", stop);
    }).finally(() => signal?.removeEventListener("abort", stop));
  }

  #receive({ kind, number, bytes, name }: Reply): void {
    const call = this.#pending.get(number);
    if (!call) return;
    if (kind === "file") return void call.files.push([name, bytes]);
    const text = new TextDecoder().decode(bytes);
    if (kind === "news") return call.onNews?.(text);

    if (kind === "answer") call.resolve({ json: text, files: call.files });
    else if (kind === "fault") call.reject(new Error(`internal fault, please report it: ${text}`));
    else call.reject(new NestError(kind === "memory" ? NO_MEMORY : text));
    this.#isFull ||= kind === "memory";
    this.#pending.delete(number);
    if (this.#pending.size > 0) return;
    if (this.#isFull) this.end();
    else this.#port?.setBusy?.(false);
  }
}
