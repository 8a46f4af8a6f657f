import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [vue()],
  // The program embeds one flat folder.
  build: { rolldownOptions: { output: { entryFileNames: "app.js", assetFileNames: "app[extname]" } } },
  server: { proxy: { "^/(api|files)/": { target: "http://127.0.0.1:8000", changeOrigin: false } } },
});
