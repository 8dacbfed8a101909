// The Wasm and the default font sit beside the code that loads them, where any bundler follows
// `new URL("./file", import.meta.url)`. Run alone, this fills canvaskit-backend/assets for the source tree.
import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);

export function copyAssets(folder) {
  const canvaskit = dirname(require.resolve("canvaskit-wasm"));
  const inter = dirname(require.resolve("@fontsource-variable/inter/package.json"));
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(canvaskit, "canvaskit.wasm"), join(folder, "canvaskit.wasm"));
  copyFileSync(join(canvaskit, "../LICENSE"), join(folder, "canvaskit-licence.txt"));
  copyFileSync(join(inter, "LICENSE"), join(folder, "inter-licence.txt"));
  for (const file of readdirSync(join(inter, "files"))) {
    if (/-wght-(normal|italic)\.woff2$/.test(file)) copyFileSync(join(inter, "files", file), join(folder, file));
  }
}

copyAssets(fileURLToPath(new URL("../canvaskit-backend/assets", import.meta.url)));
