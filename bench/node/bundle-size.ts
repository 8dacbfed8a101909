import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { sourceAliases } from "../../source-aliases.ts";
import { exactly, type Finding } from "../measure.ts";

/** All the JavaScript of a production build of the first example, what it loads on demand included. */
export async function bundleSize(): Promise<Finding[]> {
  const { output } = (await build({
    configFile: false,
    logLevel: "error",
    resolve: { alias: sourceAliases },
    build: {
      write: false,
      rolldownOptions: {
        input: fileURLToPath(new URL("../first-example.ts", import.meta.url)),
        external: [/^canvaskit-wasm/],
      },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === "chunk");
  const kilobytes = chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;
  return [{ scene: "the first example's JavaScript, gzipped", unit: "kB", figure: exactly(kilobytes), target: 125 }];
}
