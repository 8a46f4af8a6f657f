// Starts the browser-only editor.
import { startEngine } from "../engine/transport";
import { start } from "../start";
import { installOffline } from "./offline";
import SiteApp from "./SiteApp.vue";
import "./loading.css";

void installOffline().finally(() => {
  startEngine();
  start(SiteApp);
});
