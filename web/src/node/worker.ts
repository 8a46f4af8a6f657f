// Node's worker for the module. A rejection that is left unhandled here reaches the package as the worker's error.
import { parentPort } from "node:worker_threads";
import { handler } from "../engine/module.js";

const port = parentPort!;
port.on(
  "message",
  handler((reply) => port.postMessage(reply, [reply.bytes.buffer])),
);
