import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Rolldown } from "vite";
import { sourceAliases } from "../../source-aliases.ts";

/** A file's content, or where to read it. */
type Content = string | Uint8Array | URL;

export interface FixtureOptions {
  /** Imports to leave as they are. */
  external?: RegExp[];
  /** Adds or replaces URL paths. */
  files?: Record<string, Content>;
  /** They go with every answer. */
  headers?: Record<string, string>;
}

export interface FixtureSite {
  url: string;
  close(): Promise<void>;
}

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
};
const BLANK_PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">' +
  '<title>Fixture</title><link rel="icon" href="data:,"><script type="module" src="/main.js"></script><body></body></html>';

/** Bundles a module with Vite, in memory, against the source tree. Gives each file with its URL path. */
async function bundle(entry: URL, external: RegExp[]): Promise<[string, Content][]> {
  const { output } = (await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    resolve: { alias: sourceAliases },
    oxc: { jsx: { runtime: "automatic", importSource: "imtsx" } },
    build: {
      write: false,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: fileURLToPath(entry), external, output: { entryFileNames: "main.js" } },
    },
  })) as Rolldown.RolldownOutput;
  return output.map((file) => [`/${file.fileName}`, file.type === "chunk" ? file.code : file.source]);
}

/** Serves, on loopback, a blank page that runs `entry`. */
export async function serveFixture(
  entry: URL,
  { files = {}, headers = {}, external = [] }: FixtureOptions = {},
): Promise<FixtureSite> {
  const site = new Map<string, Content>([
    ["/index.html", BLANK_PAGE],
    ...(await bundle(entry, external)),
    ...Object.entries(files),
  ]);
  const server = createServer(({ url = "/" }, response) => {
    const path = url.replace(/\?.*/, "").replace(/\/$/, "/index.html");
    const file = site.get(path);
    response.writeHead(file === undefined ? 404 : 200, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      "cache-control": "max-age=600",
      ...headers,
    });
    response.end(file instanceof URL ? readFileSync(file) : file);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
