import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { ROOT, run } from "../support/package.ts";

const SUB_PATH = "/some/sub/path/";
/** As on a careless host, the Wasm and the fonts have no type of their own. */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export function buildSite(folder) {
  return run(ROOT, "npm", ["run", "build:playground", "--", "--outDir", folder, "--emptyOutDir"]);
}

/** Serves files on loopback, under a sub-path and with no CORS headers. `requests` has each path that was asked for. */
export async function serveSite(folder) {
  const requests = [];
  const stalls = new Map<RegExp, Promise<void>>();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    requests.push(path);
    const file =
      path.startsWith(SUB_PATH) && (await readFile(join(folder, path.slice(SUB_PATH.length))).catch(() => {}));
    response.writeHead(file ? 200 : 404, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      "cache-control": "max-age=600",
    });
    const body = file || Buffer.alloc(0);
    response.write(body.subarray(0, body.length >> 1));
    for (const [pattern, resumed] of stalls) if (pattern.test(path)) await resumed;
    response.end(body.subarray(body.length >> 1));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    requests,
    /** Sends only half of each matching file, until the function that it gives is called. */
    stall(pattern) {
      let resume;
      stalls.set(pattern, new Promise((resolve) => (resume = resolve)));
      return () => void (stalls.delete(pattern), resume());
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
