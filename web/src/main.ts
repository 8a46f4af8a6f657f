// Starts the app that the server serves.
import App from "./App.vue";
import { start } from "./start";

start(App);
