import { fileURLToPath } from "node:url";
import { build, type Plugin, type Rolldown } from "vite";
import { sourceAliases } from "../../source-aliases.ts";
import { SITE_SCHEME } from "../protocol.ts";
import { browserEntries } from "./entries.ts";
import type { SiteFiles } from "./manifest.ts";

export interface Runtime {
  script: string;
  /** The Wasm and the fonts that it refers to. */
  assets: SiteFiles;
  /** The files that it was made from. */
  sources: string[];
}

const LIBRARY = "virtual:library";

function libraryModule(): Plugin {
  const imports = browserEntries.map(({ name }, index) => `import * as entry${index} from "${name}";`);
  const fields = browserEntries.map(({ name }, index) => `"${name}": entry${index}`);
  return {
    name: "library-module",
    resolveId: (id) => (id === LIBRARY ? `\0${LIBRARY}` : undefined),
    load: (id) => (id === `\0${LIBRARY}` ? `${imports.join("")} export default { ${fields.join()} };` : undefined),
  };
}

/** A frame with no origin can't load modules from a host without CORS headers, so all that it runs is one script. */
export async function bundleRuntime(): Promise<Runtime> {
  const { output } = (await build({
    root: fileURLToPath(new URL("..", import.meta.url)),
    configFile: false,
    logLevel: "error",
    publicDir: false,
    resolve: { alias: sourceAliases },
    plugins: [libraryModule()],
    // The inspector shows source lines, which must be the user's and never the library's.
    oxc: { jsx: { runtime: "automatic", importSource: "imtsx", development: false } },
    experimental: { renderBuiltUrl: (path) => SITE_SCHEME + path },
    build: {
      write: false,
      assetsDir: "runtime",
      assetsInlineLimit: 0,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: fileURLToPath(new URL("../frame/main.ts", import.meta.url)),
        // Components are known by their names, in errors and across edits.
        output: { format: "iife", keepNames: true },
        transform: { define: { "import.meta.url": JSON.stringify(SITE_SCHEME) } },
      },
    },
  })) as Rolldown.RolldownOutput;
  return {
    script: output[0].code,
    assets: new Map(output.flatMap((file) => (file.type === "asset" ? [[file.fileName, file.source]] : []))),
    sources: output[0].moduleIds.filter((id) => !id.startsWith("\0") && !id.includes("/node_modules/")),
  };
}
