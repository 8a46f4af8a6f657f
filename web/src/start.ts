// Starts an app, once the stored work has been read.
import { type Component, createApp } from "vue";
import { persistWork } from "./editor/state/storage";
import { report } from "./ui/notices";
import "./ui/theme.css";
import "./ui/controls.css";

export function start(root: Component): void {
  const app = createApp(root);
  // Whatever a handler or a watcher throws is shown, so they need not catch.
  app.config.errorHandler = report;
  void persistWork().finally(() => app.mount("#app"));
}
