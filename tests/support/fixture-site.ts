import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { sourceAliases } from "../../source-aliases.ts";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
const BLANK_PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">' +
  '<title>Fixture</title><link rel="icon" href="data:,"><script type="module" src="/main.js"></script><body></body></html>';

/** Bundles a module with Vite, in memory, against the source tree. Gives each file by its URL path. */
async function bundle(entry: URL) {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    resolve: { alias: sourceAliases },
    oxc: { jsx: { runtime: "automatic", importSource: "imtsx" } },
    build: {
      write: false,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: fileURLToPath(entry), output: { entryFileNames: "main.js" } },
    },
  });
  return new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
}

/**
 * Serves, on loopback, a blank page that runs `entry`. `files` adds or replaces paths, each with its content or the
 * URL of a file; `headers` go with every answer.
 */
export async function serveFixture(entry: URL, { files = {}, headers = {} } = {}) {
  const site = new Map([["/index.html", BLANK_PAGE], ...(await bundle(entry)), ...Object.entries(files)]);
  const server = createServer((request, response) => {
    const path = request.url.replace(/\?.*/, "").replace(/\/$/, "/index.html");
    const file = site.get(path);
    response.writeHead(file === undefined ? 404 : 200, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      "cache-control": "max-age=600",
      ...headers,
    });
    response.end(file instanceof URL ? readFileSync(file) : file);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
