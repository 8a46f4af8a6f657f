// The browser's worker for the module. An error that is reported here reaches the page as the worker's error event.
import type { Message } from "./messages";
import { handler } from "./module";

const handle = handler((reply) => postMessage(reply, { transfer: [reply.bytes.buffer] }));
addEventListener("message", (event: MessageEvent<Message>) => handle(event.data).catch(reportError));
