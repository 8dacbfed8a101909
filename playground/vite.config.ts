import { defineConfig } from "vite";
import { generatedFiles } from "./build/plugin.ts";

export default defineConfig({
  base: "./",
  plugins: [generatedFiles()],
  // The dev server's scan does not look into workers, and would reload the page on meeting this.
  optimizeDeps: { entries: ["main.ts"], include: ["typescript"] },
  build: {
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
