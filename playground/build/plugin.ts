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
/** The dev server makes this file when it is first asked for, which is after the first picture. */
const LAZY_DECLARATIONS = "runtime/declarations.json";

function readVersions(): Manifest["versions"] {
  const { version, devDependencies } = JSON.parse(
    readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
  ) as { version: string; devDependencies: Record<string, string> };
  return { ...devDependencies, imtsx: `^${version}` };
}

async function generate(isBuild: boolean): Promise<Site> {
  const { script, assets: files, sources } = await bundleRuntime();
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
    declarations: isBuild
      ? addHashed("declarations", "json", JSON.stringify(collectDeclarations()))
      : LAZY_DECLARATIONS,
    frameFiles,
    fallbackFonts,
    versions: readVersions(),
  };
  return { manifest, files, sources };
}

/** Makes, from the source tree, the files that the page fetches for the frame and for the language service. */
export function generatedFiles(): Plugin {
  let isBuild = false;
  let site: Promise<Site> | undefined;
  let sources: string[] = [];
  const currentSite = (): Promise<Site> => (site ??= generate(isBuild));

  async function read(path: string): Promise<string | Uint8Array | undefined> {
    const { files } = await currentSite();
    if (path === LAZY_DECLARATIONS && !files.has(path)) files.set(path, JSON.stringify(collectDeclarations()));
    return files.get(path);
  }

  return {
    name: "generated-files",
    configResolved: ({ command }) => void (isBuild = command === "build"),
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
        read(url.slice(1)).then((content) => (content === undefined ? next() : response.end(content)), next);
      });
    },
  };
}
