// What an Engine and its worker tell each other. Each call has a number, which its replies carry.
export type Bytes = Uint8Array<ArrayBuffer>;
export type NamedBytes = [name: string, bytes: Bytes];

/** The first message to a worker. */
export interface Load {
  kind: "load";
  /** The URL of nestwright.js. */
  script: string;
  /** Without it, the script loads the nestwright.wasm that lies beside it. */
  compiled?: WebAssembly.Module;
  /** How many cores the work is shared among. With none, no thread is started and a call cannot be stopped. */
  cores: number;
}

export type Message =
  | Load
  | { kind: "start"; number: number; name: string; body: string; files: NamedBytes[] }
  | { kind: "stop"; number: number };

/** A call has any number of "news" and "file", and then one of the others. src/wasm/module.cpp makes them. */
export interface Reply {
  kind: "news" | "file" | "answer" | "error" | "memory" | "fault";
  number: number;
  bytes: Bytes;
  /** Of a file. */
  name: string;
}
