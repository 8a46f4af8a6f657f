import { createApp } from "vue";
import App from "./App.vue";
import { keepWork } from "./editor/state/storage";
import { report } from "./ui/notices";
import "./ui/theme.css";
import "./ui/controls.css";

const app = createApp(App);
// Whatever a handler or a watcher throws is shown, so they need not catch.
app.config.errorHandler = report;
void keepWork().finally(() => app.mount("#app"));
