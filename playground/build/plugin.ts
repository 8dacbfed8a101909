import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { collectDeclarations } from "./declarations.ts";
import { addFallbackFonts } from "./fonts.ts";
import { iconsJson } from "./icons.ts";
import type { Manifest, SiteFiles } from "./manifest.ts";
import { bundleRuntime } from "./runtime.ts";

interface Site {
  manifest: Manifest;
  files: SiteFiles;
  sources: string[];
}

const MANIFEST = "virtual:manifest";
const MANIFEST_ID = `\0${MANIFEST}`;

function readVersions(): Manifest["versions"] {
  const { version, devDependencies } = JSON.parse(
    readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
  ) as { version: string; devDependencies: Record<string, string> };
  return { ...devDependencies, imtsx: `^${version}` };
}

async function generate(): Promise<Site> {
  const [{ script, assets: files, sources }, declarations] = await Promise.all([
    bundleRuntime(),
    collectDeclarations(),
  ]);
  const addHashed = (name: string, extension: string, content: string): string => {
    const path = `runtime/${name}-${createHash("sha256").update(content).digest("hex").slice(0, 8)}.${extension}`;
    files.set(path, content);
    return path;
  };
  const [wasmPath, wasm] = [...files].find(([path]) => /canvaskit.*\.wasm$/.test(path))!;
  const fallbackFonts = addFallbackFonts(files);
  const icons = addHashed("icons", "json", iconsJson);
  const frameFiles = [...files.keys()];
  const manifest: Manifest = {
    runtime: addHashed("frame", "js", script),
    wasm: { path: wasmPath, size: wasm.length },
    icons,
    declarations: addHashed("declarations", "json", JSON.stringify(declarations)),
    frameFiles,
    fallbackFonts,
    versions: readVersions(),
  };
  return { manifest, files, sources };
}

/** Makes, from the source tree, the files that the page fetches for the frame and for the language service. */
export function generatedFiles(): Plugin {
  let site: Promise<Site> | undefined;
  let sources: string[] = [];
  const currentSite = (): Promise<Site> => (site ??= generate());

  return {
    name: "generated-files",
    resolveId: (id) => (id === MANIFEST ? MANIFEST_ID : undefined),
    async load(id) {
      if (id !== MANIFEST_ID) return undefined;
      // A failed bundle is not kept, so that a reload tries again.
      const made = await currentSite().catch((error: Error) => ((site = undefined), Promise.reject(error)));
      sources = made.sources;
      for (const file of sources) this.addWatchFile(file);
      return `export default ${JSON.stringify(made.manifest)};`;
    },
    watchChange(file) {
      if (sources.includes(file)) site = undefined;
    },
    async generateBundle() {
      for (const [fileName, source] of (await currentSite()).files) this.emitFile({ type: "asset", fileName, source });
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url = "" }, response, next) => {
        if (!/^\/(runtime|fonts)\//.test(url)) return next();
        const path = url.slice(1);
        currentSite().then(({ files }) => (files.has(path) ? response.end(files.get(path)) : next()), next);
      });
    },
  };
}
