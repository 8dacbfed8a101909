import { build } from "vite";
import { sourceAliases } from "../../source-aliases.ts";

/** The chunks of a page with this code, each with the paths of its modules. */
export async function chunksOf(code) {
  const page = {
    name: "page",
    resolveId: (id) => (id === "page" ? id : null),
    load: (id) => (id === "page" ? code : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    resolve: { alias: sourceAliases },
    plugins: [page],
    build: { write: false, minify: false, reportCompressedSize: false, rolldownOptions: { input: "page" } },
  });
  return output
    .filter(({ type }) => type === "chunk")
    .map(({ isEntry, moduleIds }) => ({ isEntry, modules: moduleIds.join() }));
}
